# `words` gives each tag its phrases. `topics` are tried in order, and the first rule that fits
# wins: a space means "and", | means "or", and ! means "without". A rule may also name a subject
# or a group of subjects.yaml, and the tags that questions.py adds: asked, figure, country, short,
# and familiar, which means that the lists have every longer word of the message.
words:
  # How people ask.
  what: що, шо, что, чо, че, чого, чего, чим, чем, з чого почати, с чего начать
  which: який, яка, яке, які, яку, якого, якої, яких, якій, якому, якими, какой, какая, какое, какие, какую, какого, каких, каком, каков*
  how: як, как, яким чином, каким образом
  when: >-
    коли, когда, доки, докуди, до котрої, до скольки, до якого, до какого, до якої, якого числа,
    какого числа, з якого дня, с какого дня, по яке число, по какое число, з якого моменту,
    с какого момента, з якої дати, в який день, до якої дати
  how_long: >-
    як довго, как долго, як швидко, как быстро, як скоро, как скоро, скільки чекати, сколько ждать,
    скільки ще чекати, сколько еще ждать, скільки днів, сколько дней, скільки часу, сколько времени,
    за скільки, за сколько, через скільки, через сколько, скільки трива*, сколько длит*, довго ще,
    долго еще, протягом якого, в течение какого, скільки годин, сколько часов, скільки можна чекати,
    сколько можно ждать, скільки в мене часу, скільки у мене часу, скільки є часу,
    сколько у меня времени, скільки ще діє, сколько еще действ*, скільки тижнів, довго, долго,
    швидко, быстро, скоро, скільки займ*, сколько займ*, сколько занима*, по времени, по часу,
    скількох днів, скольких дней, який термін, який строк, какой срок, какие сроки, які терміни,
    які строки
  how_much: >-
    скільки, скіки, скока, скільк*, сколько, скоко, почім, почем, сколько стоит, скільки стоїть,
    сколько стоят
  where: де, где, куди, куда, звідки, откуда
  why: >-
    чому, чого так, чего так, почему, чом, навіщо, зачем, за що, за что, через що, з якого дива,
    як так, как так, з якої причини, по какой причине, на якій підставі, на каком основании,
    в чому причина, звідки така, откуда такая, звідки ця, откуда эта
  who: хто, кто, кому, кого, ким
  whether: чи, ли, хіба, разве, невже, неужели
  tell: >-
    підкаж*, подскаж*, скажіть, скажите, скажи, розкаж*, расскаж*, поясн*, объясн*, цікавить,
    интересует, дізнат*, узнать, уточн*, нагада*, напомн*, хочу знати, хочу знать, питання, вопрос,
    не розумію, не понимаю, не зрозумі*, не понял*, покажіть, покажи*, скиньте, дайте, надішліть,
    пришлите, перевір*, провер*, цікаво, интересно, спитат*, запитат*, спросит*, не знаю, знати,
    знать, умови, условия, хочу додати, хочу добавить, хочу змінити, хочу изменить
  if: >-
    якщо, якшо, если, єслі, раптом, вдруг, у разі, в разі, в случае, у випадку, в випадку,
    припустимо, допустим, на випадок, на случай, що тоді, что тогда
  would: би, б, бы, щоб, чтобы
  may: >-
    можна, можно, можу, могу, може, может, можемо, можем, зможу, смогу, дозвол*, разреш*, вийде,
    получится, можлив*, возможн*, реально, є шанс, есть шанс, маю право, має право, имею право,
    підійде, підходить, подойдет, подходит, є сенс, есть смысл, чи варто, допуска*, годит*, згодит*
  need: >-
    треба, потріб*, надо, нужн*, нужен, обовязков*, обязательн*, необхідн*, необходим*, мушу,
    повинен, повинна, должен, должна, варто, стоит ли, слід, следует, знадоб*, понадоб*, доведет*,
    придет* ли
  not: не, нє, ні, немає, нема, нет, нету
  without: без
  mine: мій, моя, моє, мої, мого, моєї, моєю, моїм, моєму, моїй, мою, мой, мое, мои, моего, моей, моим, моем, моему, у мене, в мене, у меня
  yours: ваш*, у вас, вас, вам, з вами, с вами
  still: досі, ще, еще, до сих пор, вже, уже
  # A story is told in the past.
  happened: >-
    потрапив, потрапила, потрапили, попав, попала, попал, попали, вїхав, вїхала, вїхали, въехал*,
    врізав*, врізал*, врезал*, вдарив*, вдарил*, ударил*, стукнув, стукнул*, розбив, розбил*,
    разбил*, вкрал*, украл*, викрал*, угнал*, згорів, згоріл*, сгорел*, загоріл*, затопил*, впав,
    впало, впала, упал*, збив, збил*, сбил*, подряпав, подряпал*, поцарапал*, зачепив, зачепил*,
    притер*, тріснул*, треснул*, посікло, побило, пошкодив, пошкодил*, повредил*, сталас*, сталос*,
    трапил*, случил*, произош*, щойно, только что, зіткнул*, зіткнув*, наїхав, наїхал*, прилетів,
    прилетіл*, прилетел*, у мене дтп, в мене дтп, у меня дтп, у мене аварія, захворів, захворіл*,
    заболел*
  # Cover.
  covers: >-
    покрив*, покрит*, покриє*, покриют*, покрое*, покроют*, страхов* випад*, страхов* случа*,
    страховим, страховым, поширю*, розповсюдж*, распростран*, захища*, защища*, передбач*, предусм*,
    захищен*, защищен*, рятує, спасает, підпада*, подпада*, страхуєтьс*, страхуется, страховий,
    страховой, ваш випадок, ваш случай, до вас, кавер*
  includes: >-
    входит*, входят*, включа*, включен*, рахуєт*, вважаєт*, считает*, серед ризиків, среди рисков
  insured: >-
    застрахован*, страхує*, страхуете, страхуют*, застрахуєте, застрахуете, застрахуют*, страхувати,
    страховать
  will_pay: >-
    заплатите, заплатять, заплатят, заплатить, заплатит, виплатите, виплатять, виплатят, виплатить,
    виплачує*, выплачива*, платите, платять, платят, платить, оплатите, оплатять, оплатят, оплачує*,
    оплачива*, відшкодує*, відшкодують, відшкодовує*, возмест*, возмеща*, компенсує*, компенсують,
    компенсир*, отримаю, получу, дасте, дадите, дають, даєте, даете, дадуть, надаєте, предоставля*,
    спрацює, сработает, відремонтуєте, поміняєте, за ваш рахунок, за ваш счет, за чий рахунок,
    за чей счет, за рахунок страх*, за счет страх*, по страховці, по страховке, по каско, покладен*,
    положен*, міняєте, меняете, заміните, замените, ремонтуєте, отримати, получить, отримаєм*,
    платитимете, розраховувати на, рассчитывать на, поменяете, безкоштовн*, бесплатн*,
    відшкодовуєт*, зробите, сделаете, полагодите, почините, пофарбуєте, відновите, восстановите,
    оплачуєтьс*, виплачуєтьс*, звертатис*, обращаться, належить, причитается, полагается
  works: діє, діяти*, діють, дійсн*, действ*, чинн*, працює, працюват*, работает, активн*
  risk: >-
    ризик*, риск*, випадки, випадках, випадків, случаи, случаях, случаев, умови, условия, від чого,
    от чего, повне каско, полное каско, часткове, частичное, серед ризиків, среди рисков
  exclusion: >-
    винят*, виключен*, исключен*, не покрив*, не покрит*, не входит*, не платите, не виплачу*,
    не выплачива*, не відшкодов*, не страхов*, не діє, не действует, нестрахов*, підводн* кам*,
    обмежен*, не спрацю*, не сработ*, не платит*, не поширю*, не распростран*, не компенс*,
    не возмещ*, не оплачу*, не отримаю, не получу, дрібн* шрифт*, мелк* шрифт*, не заплатите,
    не заплатять, не заплатят, не виплатите, не виплатять, не покриє*, не покрое*, не є страхов*,
    не является страхов*, не вважаєт*, не считает*
  # Lines of business.
  motor: каско, kasko, casco, авто, автомобіл*, автівк*, машин*, тачк*, автострах*, водій, водія, водител*
  trip: >-
    подорож*, поїздк*, поїздок, поездк*, поездок, путешеств*, турист*, відпустк*, отпуск*, відпочин*, отдых*,
    мандр*, тур, туру, медстрах*, медичн* страх*, медицинск* страх*, travel
  border: кордон*, закордон*, границ*, заграниц*, зарубеж*, європ~, євросоюз*, за меж* україни, інш* країн*, друг* стран*
  countries: країн*, стран~, стран, світ~, миру
  other_product: >-
    автоцивіл*, цивілк*, осаго, осцпв, автогражд*, зелен* карт*, грін карт*, квартир*, житл*, жиль*,
    нерухом*, недвижим*, будинок, дом, дмс, бізнес страх*, врожа*, страх* життя, страх* жизни,
    застрах* життя, застрах* жизнь
  offer: >-
    послуг*, услуг*, продукт*, види страх*, виды страх*, пропонує*, предлага*, продаєте, продаете,
    страховки маєте, ще страховки, еще страховки, страховки є, страховки есть, страхуєте, страхуете
  buy: купит*, придбат*, оформит*, оформлю*, застрахуват*, застраховать, замовит*, заказать
  # The policy.
  policy: поліс*, договір, договор*, страховк*, страховц*, страхуван*, страхован*, каско, контракт*
  deductible: франшиз*, франчиз*, за свій рахунок, за свой счет, з* своєї кишені, из своего кармана, плачу сам*, сам* плачу, сам* доплач*, власн* участ*
  wear: знос*, износ*, амортиз*
  spares: детал*, запчаст*
  new_parts: нових, нові, новые, новых, вживан*, бу, оригінальн*, неоригінал*
  sum_insured: >-
    страхов* сум*, сум* страхуван*, сум* страхован*, сум* покрит*, ліміт*, максим*, страхов* вартіст*,
    недострах*, пропорці*, агрегатн*
  sum: сум~, розмір*, размер*, цифр*
  more: більше, больше, понад, свыше
  valued: оцінен*, оценен*, оцінили, оценили
  ends: >-
    закінч*, заканч*, кінча*, конча*, законч*, сплива*, істека*, истек*, кінець, кінця, конец,
    конца, оконча*, заверш*, протермін*, вийшов, до кінця
  starts: почина*, почне*, начина*, начнет*, початок, начало, вступ*, набира*, набува*
  period: термін*, строк*, срок*, період*, дедлайн*, дата, дату
  instalment: >-
    платіж, платеж*, внес*, внеск*, взнос*, розстроч*, расроч*, частинами, частями, борг*, заборг*, задолж*,
    долг, премі*, черг* частин*, друг* частин*
  owe: винен, винна, должен, должна, доплат*, залишил*, осталось, доплач*, не доплатив, лишил*
  pay: >-
    плати, платити, платить, оплат*, сплат*, сплач*, заплатити, заплатив, заплатил*, оплачен*,
    проплат*, розрахуватис*, перевести, переказати, перерахувати, внести, заплачу, оплачу, платив,
    платила, платил, приват*, монобанк*, списал*, списан*
  overdue: >-
    простроч*, просроч*, прострочк*, не сплач*, не заплачу, не оплачу, не вчасно, невчасно,
    не вовремя, пропущ*, пропуст*, затрим* оплат*, затрим* плат*, задерж* оплат*, задерж* плат*,
    відтермін*, отсроч*, відстроч*, пізніше, позже, не встиг* оплат*, не встиг* сплат*,
    не встиг* заплат*, не успе* оплат*, не оплатив, не оплатил*, не сплатив, не заплатив
  details: реквізит*, iban, айбан, рахунок, счет, посилання, ссылк*
  renew: >-
    продовж*, продл*, пролонг*, понов*, наступн* рік, следующ* год, ще на рік, еще на год,
    нов* договір, нов* поліс, нов* полис, нов* договор, переукла*
  number: номер*
  copy: >-
    копі*, дублікат*, скача*, примірник*, електронн*, паперов*, бумажн*, роздрук*, распечат*,
    загубив, загубил*, потерял*, pdf, пдф, подивит*, посмотреть, знайти, найти, переглянути,
    прочитат*, почитат*, текст~, правила страх*
  end_it: >-
    розірв*, розрив*, расторг*, растор*, припин*, прекрат*, анулю*, анулир*, відмовитис*,
    відмовитьс*, отказаться, достроков*, досрочн*, охолодж*, передума*, більше не потріб*,
    больше не нуж*, розторг*, відмовлюс*, відмовлятис*, откажусь, відмов* від договор*,
    відмов* від страх*, відмов* від поліс*, отказ* от полис*, отказ* от страх*, отказ* от договор*,
    закрити каско, закрити договір, закрити поліс, закрыть полис, закрыть договор
  cancel: скасува*, скасую, відмінит*, отменит*, відклика*, отозв*, забрати, забрать, закрити
  give_back: поверн*, поверта*, верн*, возврат*, возвращ*
  sold: продав, продал*, продаю, продам, продаж*, нов* власник*, нов* владел*
  change: >-
    змін*, измен*, поміня*, поменя*, збільш*, увелич*, зменшити, уменьшить, додати, добавить,
    переоформ*, перенест*, виправ*, исправ*, розшир*, помилк*, ошибк*, неправильн*, невірн*,
    опечатк*, вписати, вписать, переписат*, переїхав*, доповн*, хочу додати, хочу добавить,
    хочу змінити, хочу изменить
  times: скільки разів, сколько раз, кількіст*, количеств*, втретє, вдруге, друг* раз, втор* раз, трет* раз
  # A claim.
  claim: справа, справи, справу, справі, справою, дело, дела, делу, делом, деле, випадок, випадку, випадком, случай, случаю, случаем, збит*, убыт*, звернен*, обращен*
  event: страхов* випад*, страхов* случа*, страхов* поді*, подія, події, подію, происшеств*
  statement: заяв~, заяв, заявлен*
  payout: >-
    виплат*, выплат*, відшкодуван*, возмещен*, компенсаці*, страхов* відшкод*, виплатил*, выплатил*,
    заплатили
  money: грош*, гроші, деньг*, денег, кошти, коштів, бабк*, средств*
  transfer: >-
    перерах*, перечисл*, переказ*, перевед*, надійд*, прийдуть, придут, поступ*, зарах*, скинете,
    отримаю, получу, отримує, получает, піде, підуть, пойдут, пойдет, впадуть, капнуть
  decision: рішен*, решен*, розгляд*, рассмотр*, рассматр*, розглян*, відповід~, врегул*, урегул*
  status: >-
    статус*, стан, стані, етап*, стаді*, новин*, новост*, просува*, продвига*, рухаєт*, що з, шо з,
    что с, що там, шо там, что там, як там, как там, що по, шо по, что по, тиша, тишина, мовчите,
    молчите, як просува*, які новини, що нового по, є рух*, коли зателефон*, ніхто не дзвон*,
    никто не звон*, ніхто не звяз*, результат*, як справи з, как дела с
  wait: чека*, жду, ждать, ждем, очіку*, тягнете, тянете, обіцял*, обещал*
  little: >-
    мало, мала, малу, замал*, маленьк*, менш*, меньш*, зменшил*, уменьшил*, заниж*, заниз*, урізал*,
    урезал*, зрізал*, срезал*, копійк*, копейк*, не вистач*, не хват*, недоплат*, не всю, не повн*,
    не полн*, різниц*, не покриє ремонт, тільки, только, лише, всього, всего, половин*, не все,
    не вся, не повністю, не полностью, частков*, частичн*, дешевше ніж, дешевле чем
  worked_out: >-
    нарахув*, начисл*, насчита*, порахув*, посчита*, розрахов*, розрахунок, розрахунку, розрахув*,
    расчет*, расчит*, рахуєте, считаете, утримал*, удержал*, вирахув*, вычл*, відняли, зняли, сняли,
    погодил*, затвердил*, одобрил*, схвалил*, взялас*, формул*, дали, складаєт*, складыва*, вийшл*,
    вышл*, получил* сум*, вираху*, відніма*, вычита*, вычит*, рахуєтьс*, считается, визнача*,
    определя*
  refused: >-
    відмовил*, відмова, відмови, відмову, відмовлен*, отказал*, отказ, отказа, отказе, отказано,
    відхил*, отклон*, не виплатили, не выплатили, не заплатили, не платять мені, відмовою, отказом,
    відмові
  may_refuse: відмовити, відмовите, відмовлять, відмовляє*, відмовляють, отказать, откажете, откажут, отказыва*, підстав* для, основан* для, причини, причины
  object: >-
    оскарж*, обжал*, оспор*, апеляці*, не згод*, незгод*, не согла*, несогла*, не погоджу*,
    запереч*, перегля*, пересмотр*, не влаштову*, не устраива*, незалежн* експерт*,
    независим* експерт*, перерахунк*, перерахунок, перерахуйте, перерасчет*, пересчит*,
    несправедлив*, вимагаю, требую, обурен*, возмущ*, незаконн*, не устраив*, проти рішення
  complain: скарг*, скарж*, поскарж*, жалоб*, жалова*, пожалова*, суд, суду, нбу, претензі*
  papers: >-
    документ*, папер*, папір*, бумаг*, доки, доков, доків, техпаспорт*, оригінал*, рахунок з сто,
    рахунок сто, рахунок від, счет с сто, счет из, чек~, квитанці*, фото, фотк*, фотограф*, акт~,
    паспорт*, калькуляці*, копі* прав, копі* паспорт*, посвідченн*, свідоцтв*, свидетельств*,
    ідентифікац*, скан~, скан*, ксерокоп*
  bring: >-
    донест*, принест*, надати, предостав*, зібрат*, собрат*, бракує, подати, подавати, подать,
    від мене, от меня, не вистача*, не хвата*, перелік*, перечень, список, підготув*, подготов*,
    подаєт*, подается, подават*, подач*, ще надіслати, еще отправить, еще прислать, ще додати
  send: >-
    надісл*, надсил*, надішл*, відправ*, отправ*, завантаж*, загруз*, скинут*, скидат*, прикріп*,
    прикреп*, переда*, пришл*, прислат*, оригінал*, скан*, нести, привезт*, пошт~, вислат*, выслат*,
    додати, добавить, долуч*, скину, приймаєте, принимаете
  received: >-
    отримали, получили, дійшл*, дошл*, прийнял*, принял*, бачите, видите, зареєстр*, зарегистр*,
    отримано, надійшл*, пройшл*, пройшов, прошл*, прошел, зарахов*
  blank: бланк*, зраз*, образ*, шаблон*, форму заяв*
  write: >-
    написат*, писат*, заповн*, заполн*, скласти, составить, взяти, взять, скача*, завантаж*,
    отримати заяву, роздрук*, оформит* заяв*
  notify: >-
    повідом*, сообщ*, уведом*, заявит*, заявля*, звернут*, зверта*, обратит*, обраща*, звертатис*,
    обращаться
  late: >-
    пізно, поздно, запізн*, опозда*, встиг*, успе*, не одразу, не сразу, тому, назад, минув*,
    минул*, прошло, забув повідом*, забыл сообщ*, не повідомив, не повідомил*, не сообщил*,
    не заявив, не заявил*, одразу, відразу, сразу, того ж дня, наступного дня, на следующий день,
    через тиждень, через місяць, через неделю, через месяц
  do: >-
    робити, робить, делать, діяти, действовать, дії, действия, бути, быть, алгоритм*, порядок,
    інструкці*, крок*, з чого почати, с чего начать, поводит*, процедур*, як отримати, как получить
  next: далі, дальше, наступн* крок*, тепер, теперь
  europrotocol: європротокол*, євро протокол*, європрот*
  police: поліці*, поліцейськ*, міліці*, гаї, даі, патрул*, копів, мент~, дснс, гаішн*, даішн*
  certificate: довідк*, довідок, справк*, справок, протокол~
  repair: ремонт*, відремонт*, отремонт*, полагод*, лагод*, чинит*, почин~, починит*, фарбуват*, красит*, запчаст*
  workshop: >-
    сто, автосервіс*, сервіс*, дилер*, офіціал*, майстерн*, мастерск*, станці*, майст*, мастер*,
    гараж*, направлен*, скеруван*, партнер*, маляр*
  vat: пдв, ндс
  total: >-
    тотал*, повн* загибел*, полн* гибел*, конструктивн*, не підляга*, не подлеж*, знищен*, уничтож*,
    залишки, залишків, остатки, остатков, вщент, в хлам, рештк*, списан* авто, не віднов*,
    не восстанов*, недоцільн*
  cash: >-
    грошима, грошми, деньгами, готівк*, наличн*, налічк*, карт~, картк*, картц*, карточк*,
    на рахунок, на счет, на руки, замість ремонт*, вместо ремонт*
  bank: кредит*, лізинг*, застав~, залог*, вигодонабувач*, выгодоприобрет*, банк~
  rest: решт*, остальн*, остаток, залишок, друг* частин*, втор* част*, залишку, остатка
  towing: >-
    евакуатор*, евакуац*, евакую*, відбуксир*, отбуксир*, не заводит*, не на ходу, не їде, не едет,
    лафет*, транспортуван*, транспортировк*, довезти, відвезти, отвезти, буксир*
  inspection: >-
    огляд*, оглян*, осмотр*, експерт*, оцінювач*, оценщик*, показат* авто, показат* машин*,
    оцінк* збитк*, оцінк* пошкодж*, оценк* ущерб*, на оцінку, на оценку, подивит* авто,
    подивит* машин*, подивит* на, посмотр* машин*, посмотр* авто, дефектов*, дефектув*
  penalty: пеня, пені, пеню, пеней, неустойк*
  delay: затрим*, задерж*
  culprit: винуватц*, винуватець, виновник*, винн* сторон*, регрес*, суброгац*
  fault: не винен, не винна, не виноват*, не моя вина, не з моєї вини, не по моей вине, не винуват*
  handler: фахів*, спеціаліст*, веде, ведет, займаєт*, занимает*, відповідальний, куратор*
  application: заявк*, заявц*, замовлен*, заказ~
  # Prices and trips.
  cost: >-
    кошту*, коштув*, цін~, цін, цен~, вартіст*, вартост*, стоим*, тариф*, прайс*, почім, почем,
    обійдет*, обойдет*, сколько стоит, скільки стоїть, будет стоить, сколько стоят, вартує,
    вартуват*, від чого ціна, от чего цена
  depends: >-
    залеж*, завис*, вплива*, влия*, формуєт*, формирует*, складаєт*, складыва*, від чого ціна,
    от чего цена
  affects: >-
    вплин*, вплива*, влия*, повлия*, проблем*, наслідк*, последств*, загрожує, грозит, що буде,
    что будет, страшн*
  dear: дорого, дорога, дорогий, дорогая, дорогой, дорожч*, дороже, подорожча*, подорожа*, висок*
  discount: >-
    знижк*, знижок, скидк*, скидок, дешевш*, дешевл*, здешев*, зеконом*, секоном*, акці~, промокод*,
    бонус*, пільг*, скидаєте, постійн* клієнт*, постоянн* клиент*, беззбитк*, безаварі*, дешев*,
    недорог*
  rate: курс~, валют*, гривн*
  program: програм*, стандарт*, standart, standard, бізнес, business, комфорт*, comfort, еліт*, elite
  differs: відрізня*, різниц*, отлича*, разниц*, відмінніст*, краще, кращ*, лучше, обрати, вибрати, выбрать
  visa: віз~, шенген*, консульств*, посольств*
  age: >-
    вік, віку, віком, віков*, возраст*, пенсіонер*, літн* люд*, пожил*, немовл*, младен*, дитин*, діт~,
    дітей, дітям, ребен*, детей, детям, бабус*, дідус*, бабушк*, дедушк*, скількох років, скольки лет
  years: років, роки, лет, года, місяців
  sport: >-
    спорт*, лиж*, гірськолиж*, горнолыж*, сноуборд*, дайвінг*, серфінг*, футбол*, альпін*, парашут*, похід,
    поход*, екстрим*, активн* відпоч*, активн* отдых*, катан*, катат*, велосипед*, скутер*, марафон*
  job: >-
    робот~, работ~, заробітк*, заработк*, працювати, работать, професі*, відрядж*, командиров*,
    будівництв*, стройк*, далекобій*, дальнобо*, працюю, работаю, працюватиму, буду працювати
  multi: багаторазов*, многораз*, многократ*, мульти*, річн*, годов*, на рік, на год, багато поїзд*, кілька поїзд*, несколько поезд*, часто їжд*, часто езж*
  ill: захвор*, заболе*, стане погано, станет плохо, станеться, случится, асист*
  # The insurer.
  phone: телефон*, дзвонит*, подзвон*, зателефонув*, телефонуват*, звонит*, позвон*, додзвон*, дозвон*, гаряч* ліні*, горяч* лини*, кол центр*, контакт*, звязат*, связат*, підтримк*
  office: офіс*, адрес*, відділен*, отделен*, філі*, знаходитес*, находитес*, пошт~, почт~, емейл*, імейл*, email, сайт*, ліценз*, єдрпоу
  hours: >-
    графік*, працюєте, работаете, години роботи, часы работы, режим роботи, режим работы, цілодоб*,
    круглосут*, робоч* час*, робоч* годин*, рабоч* врем*, відкриті, открыты, відчиняєт*
  weekend: вихідн*, выходн*, субот*, неділю, воскресен*, свята, вночі, ночью
  person: >-
    оператор*, менеджер*, консультант*, жив* людин*, з людиною, жив* человек*, передзвоніть,
    перезвоните
  data: персональн*, мої дані, моїх даних, мои данные, конфіденц*
  relative: >-
    дружин*, жінк*, жена, жене, жену, чоловік*, муж, мужу, мужа, син, сину, сина, доньк*, дочк*,
    дочь, брат*, сестр*, батьк*, отец, тато, друг, другу, друга, знайом*, родич*, хтось інш*,
    інш* людин*, друг* человек*, мама, мамі, маму, мати, мать, папа, батько, тесть, зять, колег*,
    сусід*, сосед*, водій, водитель
  drives: їздит*, їздив*, ездит*, сісти, сяде, сесть, сядет, дати, дам, дать, давати, поїде, поедет
  filler: >-
    для, про, при, від, над, під, або, или, мене, мені, меня, мне, нас, нам, это, цей, там, тут,
    буде, будет, есть, ласка, пожалуйста, такий, таке, такое, якийсь, взагалі, вообще, також, теж,
    тоже, саме, тоді, тогда, добрий, добрый, день, вечір, привіт, вітаю, здравствуйте, дякую,
    спасибо, щось, якось, буду, будуть, капот*, бампер*, двері, дах, крило, кузов*, дворі, двор*,
    вулиц*, улиц*, пошкодж*, поврежд*, шкод~, ущерб*
  ignore: справа в тому, дело в том, як справи, как дела, сто відсотків, верно, вернее, образом, будь ласка

# Long words that are still known with one typo.
mended: франшиз, покрива, страховк, документ, евакуатор, європротокол, виплат, відшкодув

topics:
  - none: data
  - contacts: hours !payout !repair !subject
  - contacts: weekend yours|phone|office|person !subject !payout
  - none: person !phone
  - none: how_much figure will_pay|payout repair|workshop|claim|subject !deductible !towing
  - none: figure country !covers !works !insured !includes !will_pay !visa
  - none: deductible|sum_insured figure if|short
  - products: other_product !europrotocol !risks !circumstances !motor !culprit
  - products: other_product buy|offer|insured|cost !europrotocol
  - products: offer what|which !subject !countries !age !sport !mine
  - application: application !pay !cancel !change !buy
  - withdraw: cancel claim|statement|application
  - objection: object
  - objection: complain
  - penalty: penalty
  - penalty: delay payout|money if|affects
  - europrotocol: europrotocol
  - vat: vat
  - cover: trailer
  - towing: towing !trip !trips
  # Prices. A `quote` is a request for one, which a form may take.
  - wear: spares little|worked_out|discount
  - discount: discount !repair !workshop !payout !buy
  - discount: discount policy|trip
  - price: cost|dear depends|why !repair !workshop !payout !spares
  - price: cost worked_out policy|trip !payout
  - price: dear policy|trip
  - price: rate policy|trip|cost|pay|worked_out
  - instalment: cost mine policy !figure
  - quote: cost policy|motor|trip|country|border|sport !if !repair !workshop !deductible !age !multi !program !payout !total !sum_insured !valued
  - none: cost figure !repair !workshop !age !payout
  # Words that name their topic by themselves.
  - cover: deductible glass without
  - deductible: deductible
  - wear: wear
  - wear: spares new_parts
  - refund: end_it !claim !payout !no_trip !subject
  - change: sold change
  - refund: sold motor|policy
  - refund: give_back policy|instalment !payout !subject
  - refund: cancel policy !no_trip
  - refund: give_back money may|how|whether !payout !subject !ill !claim !repair
  - renewal: renew policy|may|how|insured|cost !repair
  - total_loss: total
  - blank: blank
  - blank: statement write
  - refusal: refused !if !would !may_refuse !no_trip !circumstances
  - payout_way: bank payout|money|will_pay|motor !pay !when
  - send_papers: certificate send
  - police: police !papers
  - police: police need|without|whether !which !certificate
  - police: certificate without|need|where|whether|how !papers !which !send
  - send_papers: papers|certificate send
  - papers: papers !subject !will_pay !repair
  - papers: papers need|which|bring
  - papers: certificate which
  - papers: bring what !statement
  - papers: what need payout|claim
  - repair: repair inspection may
  - inspection: inspection
  - notice_time: notify how_long|when|late|period !decision !circumstances
  - notice_time: statement bring how_long|when|late|period
  - notice_time: statement how_long !decision !wait
  - notice_time: late statement|accident|claim may|whether !covers !circumstances !payout
  - notice_time: notify late
  - trip_help: ill do|where|who|phone|notify
  - trip_help: treatment|injury do|where|phone|notify|how border|country|trip !covers
  - what_to_do: do what|how|which|short risks|parts|claim|war !covers
  - what_to_do: do|buy|notify|bring event how|which|what|where !whether
  - what_to_do: do how payout
  - what_to_do: notify|bring how|where risks|parts|claim|statement
  - what_to_do: phone risks where|who
  - term: overdue policy !instalment !pay !subject !if
  - instalment: overdue instalment|pay|policy !payout !subject
  - cover: driver how_much
  - change: change policy|sum_insured|driver|period|risk|number|application|notify !parts !repair
  # Trips.
  - visa: visa !no_trip !country
  - visa: visa need|whether|which|may !no_trip
  - multi_trip: multi trip|border|country|policy !motor !claim
  - programs: program differs|includes|covers|which|what|tell !subject
  - cover/all: covers what trip !subject
  - cover: trips !motor !driver !accident
  - sport: sport covers|includes|insured|works|will_pay|policy|need|may|cost|trip|border|country|if !motor !belongings !racing
  - job: job trip|border|country|covers|works|policy !motor !taxi !repair !workshop
  - age: age insured|buy|trip|policy|cost|border|country !motor !driver
  - age: years figure insured|buy may|whether !motor !driver !country
  # Cover. A circumstance decides before anything that the message says besides.
  - cover/driver: relative drives !border !country
  - cover/abroad: border|country motor|risks|parts
  - cover: circumstances covers|includes|insured|will_pay|works|payout|policy|motor|may_refuse|risk|money|repair|affects|exclusion|risks|parts
  - cover: circumstances if what|short
  - cover: circumstances refused
  - cover: driver who|if|may|whether|exclusion|years
  - cover/own_fault: fault if|when|little payout|will_pay !culprit
  - cover: own_fault
  - culprit: culprit|fault
  - cover: parts|risks covers|includes|insured|works|risk|exclusion !how_long !when !how_much
  - cover: parts times
  - claims_count: times payout|claim|will_pay|notify|policy|risks|may
  # Money.
  - how_to_pay: pay where|details|how familiar|policy|instalment|application !when !how_much !subject !payout !wait
  - payout_way: cash payout|money|repair|workshop|will_pay|may|transfer !pay !when !how_long
  - payout_way: payout who !handler !decision
  - payout_way: how money transfer !how_much
  - payout_way: money|payout workshop whether|who !how_much !little !when
  - payout_way: payout|money where|who transfer|will_pay
  - amount: little why|payout|sum|money|will_pay|worked_out|workshop !sum_insured !subject
  - amount: worked_out payout|sum|how_much|why|money !when !how_long
  - amount: worked_out tell familiar !cost
  - amount: why sum !sum_insured !policy
  - repair: workshop !payout !money !transfer !subject
  - payout_time: when|how_long|period payout|money|transfer|decision|rest|claim !instalment !policy !pay !repair
  - payout_time: when|how_long|period will_pay mine|yours|familiar|subject !policy !exclusion
  - payout_time: when|how_long|period payout|transfer|decision
  - payout_time: where|wait|still|delay|not payout|money|transfer|rest !subject !how_much !if !pay !status
  - payout_time: how_long wait|still !policy !repair !trip !works
  - cover: parts|risks will_pay|payout|policy|money|repair|may_refuse|affects !how_much
  - cover: parts|risks if !how_much
  - repair: workshop
  - repair: repair !subject
  - cover: glass sum_insured
  - sum_insured: sum_insured
  - sum_insured: sum policy which !payout
  - sum_insured: more sum will_pay
  - sum_insured: sum|how_much insured|covers|valued !ends
  - instalment: instalment !how !where !details
  - instalment: pay rest
  - instalment: owe how_much|what|whether|when !claim
  - instalment: pay when|how_much|whether|received|still !will_pay
  - instalment: pay when|how_much need|policy
  - how_to_pay: pay|instalment how|where|details|may|cash familiar|policy|instalment|cash|may !wait
  - payout_time: wait pay|will_pay
  - how_to_pay: details yours|policy|which
  - amount: how_much|sum payout|will_pay|money
  - territory: countries which|works|covers|insured
  - territory: border|country works|covers|insured|may|need policy|works|covers|insured
  - territory: where works|covers policy
  - exclusions: exclusion what|which|when|tell|short|why
  - exclusions: may_refuse
  - policy: policy number|copy
  - term: policy|insured ends|starts|period
  - cover/all: what works policy !when !status !if
  - term: policy|insured works !subject !covers !how
  - term: policy|insured when|how_long !buy
  - term: works when|how_long
  - term: insured still|whether familiar !subject !what !which
  - instalment: owe policy familiar !claim !fault
  - status: claim|statement|payout|decision status
  - status: claim|statement|decision mine|still|wait|received
  - status: decision|status|received risks !if
  - status: handler who|phone|how
  - status: status short mine|which
  - status: next what short
  - policy: policy status|where mine
  - cover/all: covers|includes|insured what|which !subject
  - cover/all: risk which|what|tell policy|motor|trip|mine|will_pay
  - cover: covers
  - cover: includes|will_pay policy
  - buying: buy how|where|may|what|when policy|trip|border|country
  - contacts: phone yours|which|where|how|short|tell yours|familiar|policy !subject !buy
  - contacts: office yours|which|where|short|whether yours|familiar|short|policy
  - contacts: number yours
  # What is left is taken by its one telling word.
  - cover: subject will_pay|payout|policy
  - cover: subject !when !who !where !why !how !how_much !buy !cost !differs !do
  - cover/all: policy what|how|tell mine|works
  - status: claim|statement|decision yours|when|where|what|how
  - amount: payout little|why|how_much
  - payout_time: payout !subject

# Any of these makes a message a question. In a story only the `strong` ones do.
strong: whether why how_much how_long tell covers
weak: what which how when where who if may includes insured will_pay exclusion affects
# Words that say nothing of what an insurer's own question is about.
frame: >-
  what which how when where why who whether how_much tell if may need mine yours still covers includes
  insured will_pay works policy motor trip border filler
# These are answered even when nothing is asked, as in "потрібен евакуатор".
unprompted: >-
  towing deductible wear objection refund renewal withdraw europrotocol vat blank inspection amount
  refusal payout_time status application instalment how_to_pay sum_insured term change contacts
  products discount total_loss exclusions papers policy payout_way
  send_papers penalty notice_time multi_trip
