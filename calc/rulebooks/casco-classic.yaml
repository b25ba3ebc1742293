# A whole motor contract. An example: confirm or replace it before use.
product: casco-classic
formula: classic
edition: "1"
name: КАСКО Класичне

clauses:
  term: "15"
  risks: "7, 8"
  damage: "27.2"
  theft: "27.4"
  wear: "27.2.3"
  proportion: "27.2.3"
  other_policies: "27.5"
  equipment: "21.5"
  certificates: "27.1.4"
  recovered: "27.5, 28.10"
  unpaid_premium: "22.4, 27.5"
  amount: "27.5"
  sum_insured: "28.11"
  ends_after_loss: "30.6.2"
  found_vehicle: "28.6, 28.7"
  recourse: "28.8"
  overpayment: "23.2.20"
  beneficiary: "18.2, 28.4"
  insurance_act: "28.1, 28.2"
  independent_expert: "27.2.2"

arrears: {clause: "15.4.6", not_covered: [short_paid, overdue]}
lapse: {clause: "15.4.5", within: {calendar_days: 30}, inspection: {clause: "15.4.3, 15.4.4"}}
wet_signature: false
total_loss: {clause: "27.3", above_percent: 70}
full_cover_above_percent: 85
wear:
  days_in_year: 360
  scales:  # the last yearly rate holds for every later year
    car: {yearly_percent: [15, 10, 8, 7, 6, 6, 5, 4, 4], most_percent: 70}
    minibus: &light {yearly_percent: [20, 13, 7, 7, 6, 5, 5, 3, 3], most_percent: 80}
    trailer: *light
    motorcycle: *light
    truck: &heavy {yearly_percent: [30, 15, 8, 8, 8, 4, 3, 2, 2], most_percent: 80}
    bus: *heavy
battery: {clause: "27.2.4", worn_after_years: 3}
vat: {clause: "27.2.6.9", percent: 20}
rescue: {clause: "27.1.2", limit: 5000}
towing: {clause: "27.1.3", limit: 3000, times_per_term: 2}
parts_kept: {clause: "27.9"}
winter_tyres: {clause: "27.6", from: 11-15, to: 03-15, cut_percent: 30, always: true}

deductible: {clause: "13"}
frequent_claims: {clause: "13.4", after_claims: 2, percent: 1}
repeated_glass: {clause: "13.5", percent: 1}
heavy_use: {clause: "13.6.1", above_monthly_km: 5000, percent: 10}
driver: {clause: "13.6.2", youngest: 23, oldest: 65, least_experience: 2, percent: 1}

europrotocol:
  clause: "26.2.3.1"
  limits:  # set by law and chosen by the event's date; from press reports, so confirm them
    - {limit: 50000}
    - {from: 2022-07-01, limit: 80000}
    - {from: 2025-01-01, limit: 250000}
without_certificate:
  clause: "26.2"
  glass: {clause: "26.2.1", limit: 50000}
  body: {clause: "26.2.2", percent: 5, limit: 50000, times_per_term: 1, risks: [accident, nature, objects, animals]}

first_part_percent: {account: 80, theft: 50}
schedule:
  workshop: {clause: "28.4.1", text: На рахунок СТО після рішення про виплату, within: {working_days: 5}, after: decision}
  account: {clause: "28.4.2", text: На рахунок власника після рішення про виплату, within: {working_days: 5}, after: decision}
  account_first: {clause: "28.4.2", text: На рахунок власника після рішення про виплату, within: {working_days: 5}, after: decision}
  account_rest: {clause: "28.4.2", text: Після документів про ремонт і його оплату, within: {working_days: 5}, after: repair_proof}
  total_loss: {clause: "28.5", text: Однією сумою після рішення про виплату, within: {working_days: 5}, after: decision}
  theft_first: {clause: "28.5", text: Після рішення про виплату, within: {working_days: 20}, after: decision}
  theft_rest:
    clause: "28.5.1, 28.5.2"
    text: Після завершення чи зупинення розслідування (не пізніш як через 6 місяців після його початку) і передання прав на авто
    within: {working_days: 10}
    after: investigation

refund:
  policyholder_clause: "30.9"
  insurer_clause: "30.10"
  expenses_clause: "30.12"
  expense_percent: 60
  notice: {clause: "30.8", days: 30}
  cooling_off: {clause: "31.1", days: 30, shortest_term_days: 30}
penalty: {clause: "24.2", daily_percent: 0.01, nbu_rates: 2}

exclusions:
  intoxicated:
    clause: "20.2.16"
    name: "Водій у стані сп’яніння або під дією ліків, з якими не можна керувати"
    risks: &damage [accident, fire, nature, vandalism, objects, animals]
  no_licence: {clause: "20.2.16", name: Водій без посвідчення потрібної категорії або позбавлений права керувати, risks: *damage}
  left_scene: {clause: "20.5.2", name: "Після ДТП водій самовільно залишив місце, уникнув огляду на сп’яніння або до огляду вжив алкоголь, наркотики чи ліки, що знижують увагу"}
  intentional: {clause: "29.1.1", name: Страхувальник чи вигодонабувач заподіяв шкоду навмисно (крім крайньої необхідності й оборони)}
  war: {clause: "20.2.1, 20.2.2", name: "Воєнні дії: ракети, дрони, обстріли, міни"}
  combat_zone: {clause: "16.3", name: Окупована територія або зона бойових дій}
  racing: {clause: "20.2.9", name: "Змагання, тест-драйв або авто як реквізит"}
  hydrolock: {clause: "20.2.8", name: Гідроудар або вибух у двигуні}
  tyres_only: {clause: "20.3.3", name: "Постраждали лише шини, диски чи дрібне приладдя"}
  keys_left: {clause: "20.3.8", name: Ключі чи документи залишилися в авто або зникли з ним (крім грабежу й розбою), risks: [theft]}
  # In an accident an undeclared taxi raises the deductible instead.
  taxi: {clause: "20.2.10", name: "Робота в таксі, не вказана в договорі", risks: [theft, fire, nature, vandalism, objects, animals]}
  outside_territory: {clause: "16", name: Подія поза територією дії договору}
  unidentifiable: {clause: "20.1.1, 20.5.1", name: Авто неможливо ідентифікувати}
  unlawful_import: {clause: "20.1.2", name: Авто ввезене з порушенням митних правил}
  foreign_registration: {clause: "20.1.3", name: Авто зареєстроване за кордоном і перебуває в Україні тимчасово}
  unrest: {clause: "20.2.1, 20.2.3", name: "Заворушення, страйк або повстання"}
  seizure: {clause: "20.2.3", name: Вилучення чи знищення за наказом влади}
  contamination: {clause: "20.2.4", name: "Радіаційне, хімічне чи біологічне забруднення"}
  terrorism: {clause: "20.2.5", name: Терористичний акт}
  breakdown: {clause: "20.2.6, 20.2.7", name: Внутрішня поломка або заводський брак}
  lent_to_services: {clause: "20.2.11", name: "Авто надали поліції, військовим чи медикам для невідкладної служби"}
  in_transit: {clause: "20.2.12", name: Авто перевозили іншим транспортом (крім евакуації несправного)}
  impounded: {clause: "20.2.13", name: Авто було на штрафмайданчику}
  fire_safety: {clause: "20.2.14", name: "Порушення правил пожежної безпеки, яке й спричинило подію"}
  unlawful_use: {clause: "20.2.15", name: Використання авто з протиправною метою}
  level_crossing: {clause: "20.2.17", name: Виїзд на залізничний переїзд із порушенням правил}
  unsafe_load: {clause: "20.2.18", name: Порушення правил перевезення людей чи вантажу}
  unlawful_towing: {clause: "20.2.19", name: Буксирування з порушенням правил}
  suicide: {clause: "20.2.20", name: Самогубство або його спроба}
  modified: {clause: "20.2.21", name: Недозволене переобладнання авто}
  listed_as_stolen: {clause: "20.1.2, 20.2.22", name: Авто було в базах викрадених}
  bad_repair: {clause: "20.2.23", name: Наслідки некваліфікованого ремонту}
  no_break_in: {clause: "20.2.24", name: Крадіжка із салону без слідів злому}
  short_circuit: {clause: "20.2.25", name: Коротке замикання без інших наслідків}
  damage_from_inside: {clause: "20.2.26", name: Шкода від пасажирів чи тварин у салоні}
  unroadworthy: {clause: "20.2.27", name: "Використання не за призначенням або несправне авто (крім несправності прихованої, раптової чи не пов’язаної зі шкодою)"}
  wear_and_tear: {clause: "20.2.28", name: Природний знос деталей}
  disobeyed_police: {clause: "20.2.29", name: Непокора представникам влади або підроблені номери}
  alarm_off: {clause: "20.2.30, 20.3.9.2", name: Захист від викрадення був вимкнений чи несправний}
  lost_value: {clause: "20.3.1", name: Лише втрата товарної вартості}
  minor_chips: {clause: "20.3.2", name: "Накопичені подряпини й відколи, менші за 5 мм, без тріщин"}
  tarpaulin_only: {clause: "20.3.4", name: Постраждав лише тент}
  cargo_only: {clause: "20.3.5", name: Постраждали лише вантаж чи особисті речі}
  taken_by_fraud: {clause: "20.3.6", name: Авто забрали обманом або не повернули, risks: [theft]}
  keys_handed_over: {clause: "20.3.7", name: Ключі передали сторонній особі, risks: [theft]}
  careless_keeping: {clause: "20.3.9", name: Авто викрали через недбале ставлення до нього, risks: [theft]}
  left_unlocked: {clause: "20.3.9.1", name: Авто залишили незамкненим, risks: [theft]}
  at_workshop: {clause: "20.4.4", name: Авто віддали в ремонт без акта передання}
  no_anti_theft: {clause: "20.1.4, 20.5.3", name: На легковому авто чи мікроавтобусі немає справного захисту від викрадення, risks: [theft], vehicles: [car, minibus]}
  theft_not_insured: {clause: "20.6", name: "Пошкодження під час викрадення чи його спроби, якщо від викрадення авто не застраховане"}
  damage_mismatch: {clause: "20.7", name: Пошкодження не відповідають обставинам події}

never_paid:
  servicing: {clause: "27.2.6.1", name: "Гарантійний ремонт, техобслуговування, пальне й технічні рідини"}
  unrelated: {clause: "27.2.6.2", name: "Ремонт, не пов’язаний із цією подією"}
  needless_replacement: {clause: "27.2.6.3", name: "Заміна вузла, який можна відремонтувати"}
  urgency: {clause: "27.2.6.4", name: Доплата за терміновість}
  whole_unit: {clause: "27.2.6.5", name: Заміна всього вузла замість окремої деталі}
  whole_body_paint: {clause: "27.2.6.6", name: Фарбування всього кузова замість пошкоджених частин}
  earlier_damage: {clause: "27.2.6.7, 20.4.6", name: "Давні пошкодження, ремонту яких страховик не бачив"}
  indirect: {clause: "27.2.6.8, 20.4.1", name: "Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція"}
  vat: {clause: "27.2.6.9", name: "ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ"}
  airbrushing: {clause: "20.4.2", name: Відновлення аерографії}
  keys: {clause: "20.4.3", name: "Відновлення ключів, брелоків і документів на авто"}
  injuries: {clause: "20.4.5", name: Шкода здоров’ю людей і чужому майну}

papers:
  notice: {clause: "26.1.1", name: Письмове повідомлення про подію}
  application: {clause: "26.1.9", name: Заява на виплату з реквізитами}
  identity: {clause: "26.1.3", name: Паспорт і податковий номер}
  registration: {clause: "26.1.5", name: Свідоцтво про реєстрацію авто}
  ownership: {clause: "26.1.4", name: Документ про майновий інтерес (право на авто)}
  licence: {clause: "26.1.10.1", name: Посвідчення водія, risks: [accident]}
  police_report: {clause: "26.1.10.2", name: Довідка поліції про ДТП, risks: [accident], evidence: [police], waived_for_glass: true}
  europrotocol: {clause: "26.1.10.2", name: Європротокол, risks: [accident], evidence: [europrotocol]}
  weather_report: {clause: "26.1.12.1", name: Довідка метеорологічної чи сейсмологічної служби, risks: [nature], evidence: [police], waived_for_glass: true}
  fire_report: {clause: "26.1.12.1", name: Довідка ДСНС про пожежу, risks: [fire], waived_for_glass: true}
  incident_report: {clause: "26.1.12.1", name: Довідка поліції про подію, risks: [objects, animals], evidence: [police], waived_for_glass: true}
  certificate:
    clause: "26.2"
    name: Довідка поліції або іншого органу про подію
    risks: [accident, nature, objects, animals]
    evidence: [none]
    only_if: якщо випадок не підпадає під виплату без довідки або перевищує її ліміт
    waived_for_glass: true
  crime_report: {clause: "26.1.13.1", name: Довідка поліції з номером провадження, risks: [theft, vandalism], waived_for_glass: true}
  case_extract: {clause: "26.1.13.2", name: Витяг із реєстру досудових розслідувань, risks: [theft, vandalism], waived_for_glass: true}
  case_closed: {clause: "26.1.13.3", name: Документ про завершення розслідування, risks: [theft, vandalism], only_if: для решти виплати, waived_for_glass: true}
  arson_papers: {clause: "26.1.12.2", name: "Довідка поліції, витяг із реєстру розслідувань і документ про завершення розслідування", risks: [fire], only_if: якщо це підпал, waived_for_glass: true}
  keys: {clause: "26.1.14.1", name: "Оригінал свідоцтва про реєстрацію, усі ключі та пульти", risks: [theft]}
  wanted_listing: {clause: "26.1.14.2", name: Довідка про внесення авто до баз викрадених, risks: [theft]}
  title_transfer: {clause: "28.5.2", name: Договір про передання прав на авто страховику, risks: [theft], only_if: для другої частини виплати}
  repair_estimate: {clause: "26.1.15.1", name: Рахунок СТО або висновок експерта, risks: *damage}
  repair_proof: {clause: "28.4.2", name: Документи про ремонт і його оплату, risks: *damage, only_if: "для решти виплати, якщо гроші йдуть на рахунок власника"}
  contract: {clause: "26.1.2", name: Ваш примірник договору, only_if: якщо договір паперовий}
  receipts: {clause: "26.1.7", name: "Чеки за евакуатор, рятування авто й довідки", only_if: якщо були такі витрати}
  waybill: {clause: "26.1.10.3", name: Подорожній лист або наказ на водія, risks: [accident], only_if: якщо страхувальник — юридична особа}
  foreign_report: {clause: "26.1.6", name: Легалізований документ місцевої влади про подію, only_if: якщо подія сталася за кордоном, waived_for_glass: true}
  foreign_repair: {clause: "26.1.15.2", name: Докладні фото та калькуляція іноземної СТО, risks: *damage, only_if: якщо авто ремонтували за кордоном}
  inheritance: {clause: "26.1.8", name: Свідоцтва про смерть і про право на спадщину, only_if: якщо звертається спадкоємець}

duties:
  limit_damage: {clause: "25.1.1", text: "Якщо це безпечно, вбережіть авто від нових пошкоджень", risks: *damage, at_scene: true}
  call_police:
    clause: "25.1.2"
    text: Викличте поліцію (102)
    risks: [accident, theft, vandalism, objects, animals]
    at_scene: true
    within: {hours: 2}
    after: discovery
    evidence: [police, none]
    waived_for_glass: true
  call_rescuers: {clause: "25.1.2", text: Викличте рятувальників (101), risks: [fire, nature], at_scene: true, within: {hours: 2}, after: discovery, waived_for_glass: true}
  keep_scene: {clause: "25.1.2.1", text: "До приїзду служб нічого не переміщуйте, хіба що рятуєте людей", risks: *damage, at_scene: true, evidence: [police, none], waived_for_glass: true}
  take_photos: {clause: "25.1.3", text: "Сфотографуйте авто, пошкодження та сліди довкола", risks: *damage, at_scene: true}
  call_insurer: {clause: "25.1.4", text: Зателефонуйте страховику з місця події, at_scene: true, within: {hours: 4}, after: event}
  visit_authority: {clause: "25.1.2.2", text: "Якщо служби не приїхали, зверніться по довідку до їхнього відділення", evidence: [police, none], waived_for_glass: true}
  hand_over_keys:
    clause: "25.1.10"
    text: "Передайте страховику документи на авто, усі ключі та пульти або довідку про їх вилучення"
    risks: [theft]
    within: {working_days: 1}
    after: event
  written_notice: {clause: "25.1.5", text: Подайте письмове повідомлення про подію, within: {working_days: 3}, after: event}
  show_vehicle: {clause: "25.1.7", text: Покажіть авто представнику страховика, risks: *damage, within: {working_days: 5}, after: report}
  agree_repair: {clause: "25.1.8", text: "Не починайте ремонт, доки страховик його не погодить", risks: *damage, shown: receipt}
  hand_over_wreck: {clause: "25.1.11", text: "Якщо авто знищене, на вимогу страховика передайте залишки на зберігання", risks: *damage}
  hand_over_parts:
    clause: "27.8"
    text: "Якщо уклали угоду про передання замінених деталей, віддайте їх страховику"
    risks: *damage
    within: {working_days: 10}
    after: other
    shown: approval
  report_found: {clause: "23.2.15.1", text: "Якщо авто знайшлося, повідомте страховика", risks: [theft], within: {working_days: 2}, after: other, shown: claim}
  report_recovery: {clause: "23.2.15.2", text: "Якщо винуватець відшкодував збиток, повідомте страховика", within: {working_days: 2}, after: other, shown: claim}
  keep_recourse: {clause: "23.2.17", text: "Збережіть усе, що допоможе страховику стягнути кошти з винуватця"}
  found_after_payout:
    clause: "28.6"
    text: "Якщо авто знайшли після виплати, поверніть гроші або відшкодуйте його переоформлення"
    risks: [theft]
    within: {calendar_days: 30}
    after: other
    shown: approval
  secure_after_lost_keys: {clause: "23.2.13", text: "Якщо зникли ключі чи свідоцтво, унеможливте доступ до авто", within: {hours: 24}, after: other}
  report_lost_keys: {clause: "23.2.13", text: "Якщо зникли ключі чи свідоцтво, письмово повідомте страховика й поліцію", within: {hours: 48}, after: other}
  report_risk_change: {clause: "23.2.2", text: "Якщо змінилися обставини, важливі для ризику, повідомте страховика", within: {working_days: 3}, after: other}
  change_locks: {clause: "23.2.13", text: "Якщо зникли ключі чи пульти, власним коштом замініть або перекодуйте замки", after: other}
  show_repaired: {clause: "23.2.11", text: Після ремонту покажіть авто страховику, risks: *damage, after: other, shown: approval}
  report_other_policies: {clause: "23.2.6", text: "Якщо авто застраховане ще десь, письмово повідомте страховика", after: other}
  pay_arrears: {clause: "15.4.3–15.4.5", text: "Якщо прострочили платіж, сплатіть його й покажіть авто, інакше договір припиниться", within: {calendar_days: 30}, after: other}
  report_force_majeure: {clause: "32.5", text: "Якщо виконати обов’язки заважає непереборна сила, письмово підтвердьте це страховику", within: {calendar_days: 10}, after: other, shown: claim}
  return_payout: {clause: "23.2.20", text: "Якщо права на виплату не було, поверніть її на письмову вимогу", within: {calendar_days: 30}, after: other, shown: approval}

europrotocol_conditions:
  nobody_hurt: {clause: "26.2.3", name: Ніхто не травмований}
  two_vehicles: {clause: "26.2.3.2", name: "Учасників двоє, і авто зіткнулися"}
  both_insured: {clause: "26.2.3", name: Обидва водії мають чинну автоцивілку}
  fault_agreed: {clause: "26.2.3", name: Один із водіїв визнає провину}
  both_sign: {clause: "26.2.3", name: Обидва заповнюють і підписують європротокол}

time_limits:
  faulty_papers_notice: {clause: "26.6", text: Повідомлення про виявлені недоліки в документах, within: {working_days: 5}, after: other}
  repair_approval: {clause: "25.1.8", text: Погодження ремонту, within: {working_days: 7}, after: documents}
  decision: {clause: "28.2", text: Рішення про виплату або відмову, within: {working_days: 5}, after: documents}
  refusal_notice: {clause: "29.2", text: Письмове пояснення відмови, within: {working_days: 5}, after: decision}
  theft_settlement: {clause: "28.5.1", text: Решта виплати за викрадення — від початку кримінального провадження, within: {months: 6}, after: other}
  amendment: {clause: "30.1", text: Розгляд письмової вимоги змінити договір, within: {working_days: 5}, after: other}
  premium_return: {clause: "22.5", text: "Повернення платежу за заявою, якщо договір не набув чинності або не продовжився", within: {working_days: 10}, after: other}

refusal_grounds:
  not_insured: {clause: "8", name: Подія не є страховим випадком за договором}
  premium_overdue: {clause: "15.4.6", name: На день події черговий платіж був прострочений}
  crime: {clause: "29.1.2", name: До події призвів умисний злочин страхувальника}
  false_information: {clause: "29.1.3", name: Неправдиві відомості про авто чи подію}
  compensated: {clause: "29.1.4", name: Винуватець уже повністю відшкодував збиток}
  fraud: {clause: "29.1.5", name: Шахрайство заради виплати}
  late_notice: {clause: "29.1.6", name: Через запізнення без поважних причин чи інше порушення неможливо з’ясувати обставини}
  other_law: {clause: "29.1.8", name: "Інша підстава, встановлена законом"}
  lost_keys_ignored: {clause: "23.2.14", name: "Після втрати ключів не вжито заходів, а авто викрали пізніше ніж за 24 години"}
  repair_not_shown: {clause: "23.3.8", name: Ті самі деталі не показали після минулого ремонту}
  recourse_lost: {clause: "28.9", name: Страхувальник відмовився від вимоги до винуватця або унеможливив її}
  risk_change_hidden: {clause: "30.5", name: Страховика не повідомили про зростання ризику}

postponement_grounds:
  doubts: {clause: "28.3.1", text: Потрібно перевірити відомості й документи, within: {calendar_days: 90}, after: documents}
  expertise: {clause: "28.3.2", text: Потрібне розслідування або експертиза, within: {calendar_days: 90}, after: documents}
  criminal_case: {clause: "28.5.3", text: Страхувальник або водій — обвинувачений у кримінальному провадженні}
