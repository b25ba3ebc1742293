# Makes and models as people spell them, under the word that a register has for each.
# motor.yaml says which kind of vehicle each is.
make:
  accent: акцент*
  accord: акорд*
  actros: актрос*
  acura: акура~
  astra: астра~
  audi: ауді, аудюх*
  aveo: авео
  bmw: бмв, беха~, бэх*, бумер*
  byd: бівайді
  camry: камрі, кемрі
  captur: каптур*
  cayenne: кайен*
  ceed: сід
  chery: чері
  chevrolet: шевроле, шеві
  citroen: сітроен*
  civic: цивік*, сівік*
  clio: кліо
  corolla: корола~
  crafter: крафтер*
  cruiser: крузер*, крузак*
  crv: срв, cr v
  cupra: купра~
  dacia: дачія~
  daewoo: деу, дэу
  daf: даф, дафом
  dodge: додж*
  ducati: дукаті
  ducato: дукато
  duster: дастер*
  elantra: елантр*
  escape: ескейп*
  fabia: фабія~
  fiat: фіат*
  fiesta: фієст*
  focus: фокус*
  ford: форд*
  forester: форестер*
  fusion: фюжн*
  gaz: газель, газел*, газон
  geely: джилі
  glc: глц
  gle: глє
  golf: гольф*
  harley: харле*
  haval: хавал*
  honda: хонд*
  hyundai: хюндай*, хюнде*, хендай*, хенде*, хундай*, хьонде, хюндаї
  infiniti: інфініті
  ioniq: іонік*, айонік*
  iveco: івеко
  jaguar: ягуар*
  jeep: jeep
  jetta: джет*
  juke: жук
  kadjar: каджар*
  kamaz: камаз*
  karoq: карок*
  kawasaki: кавасакі
  kia: кіа, кія, кію, кії
  kodiaq: кодіак*, кодяк*
  kraz: краз, кразом
  kuga: куга~
  lacetti: лачеті
  lada: лада~, ваз, вазом, жигул*, нива~, девятк*, копійка
  lancer: лансер*
  lanos: ланос*
  leaf: ліф, ліфі, ліфа
  lexus: лексус*
  logan: логан*
  man: ман, маном, мані
  matiz: матіз*
  maz: маз, мазом
  mazda: мазд*
  megane: меган*
  mercedes: мерседес*, мерс, мерса, мерсом, мерсі, мерсе, мерин*
  mg: mg
  mini: міні купер*
  mitsubishi: міцубі*, мітсубі*, митсуби*
  mondeo: мондео
  moskvich: москвіч*
  nissan: нісан*
  octavia: октаві*, актаві*
  opel: опел*
  outlander: аутлендер*
  pajero: паджеро
  passat: пасат*
  peugeot: пежо
  polo: поло
  porsche: порш*
  prado: прадо
  prius: пріус*
  qashqai: кашка*
  rav4: рав, rav, равчик*
  ravon: равон*
  renault: рено, реношк*
  rio: ріо
  rover: ровер*, ленд ровер*, рендж*, рейндж*
  sandero: сандеро
  santa: санта фе
  scania: сканія~
  seat: сеат*
  sens: сенс, сенса
  skoda: шкода~, škoda
  sonata: соната~
  sorento: соренто
  sportage: спортейдж*, спортаж*
  sprinter: спринтер*
  subaru: субар*
  superb: суперб*
  suzuki: сузукі
  tesla: тесл*
  tiguan: тігуан*
  touareg: туарег*
  toyota: тойот*, тайот*
  trafic: трафік, трафіка
  transit: транзит*
  transporter: транспортер*
  tucson: туксон*, тусон*, тусан*
  uaz: уаз*
  vitara: вітар*
  vito: віто
  vivaro: віваро
  volga: волга~
  volkswagen: фольксваген*, фольц*, фолькс*, вольксваген*, vw
  volvo: вольво
  xc: xc
  xtrail: ікстрейл*
  yamaha: ямах*
  yaris: яріс*
  zaz: заз, таврія~, славут*
  zeekr: зікр*
