# Makes and models as people spell them, under the word that a register has for each.
make:
  audi: ауді, аудюх*
  bmw: бмв, беха~, бэх*, бумер*
  byd: бівайді
  chery: чері
  chevrolet: шевроле, шеві
  citroen: сітроен*
  dacia: дачія~
  daewoo: деу, дэу
  daf: даф, дафом
  fiat: фіат*
  ford: форд*
  gaz: газель, газел*, газон
  geely: джилі
  honda: хонд*
  hyundai: хюндай*, хюнде*, хендай*, хенде*, хундай*, хьонде, хюндаї
  infiniti: інфініті
  iveco: івеко
  jaguar: ягуар*
  kamaz: камаз*
  kia: кіа, кія, кію, кії
  lada: лада~, ваз, вазом, жигул*, нива~, девятк*, копійка
  lexus: лексус*
  man: ман, маном, мані
  mazda: мазд*
  mercedes: мерседес*, мерс, мерса, мерсом, мерсі, мерсе, мерин*
  mitsubishi: міцубі*, мітсубі*, митсуби*
  nissan: нісан*
  opel: опел*
  peugeot: пежо
  porsche: порш*
  renault: рено, реношк*
  rover: ровер*, ленд ровер*, рендж*
  scania: сканія~
  seat: сеат*
  skoda: шкода~
  subaru: субар*
  suzuki: сузукі
  tesla: тесл*
  toyota: тойот*, тайот*
  volkswagen: фольксваген*, фольц*, фолькс*, вольксваген*, vw
  volvo: вольво
  zaz: заз, таврія~, славут*
  accent: акцент*
  astra: астра~
  aveo: авео
  camry: камрі, кемрі
  ceed: сід
  civic: цивік*, сівік*
  corolla: корола~
  cruiser: крузер*, крузак*
  duster: дастер*
  elantra: елантр*
  fabia: фабія~
  fiesta: фієст*
  focus: фокус*
  golf: гольф*
  ioniq: іонік*, айонік*
  jetta: джет*
  kodiaq: кодіак*, кодяк*
  lanos: ланос*
  leaf: ліф, ліфі, ліфа
  logan: логан*
  megane: меган*
  octavia: октаві*, актаві*
  outlander: аутлендер*
  passat: пасат*
  polo: поло
  prado: прадо
  prius: пріус*
  qashqai: кашка*
  rav4: рав, равчик*
  rio: ріо
  sandero: сандеро
  sportage: спортейдж*, спортаж*
  sprinter: спринтер*
  superb: суперб*
  tiguan: тігуан*
  touareg: туарег*
  transit: транзит*
  tucson: туксон*, тусон*, тусан*
  vito: віто
