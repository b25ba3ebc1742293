# Medical, baggage, liability and accident cover abroad.
# An example tariff: confirm or replace it before selling.
product: travel
formula: travel
edition: "1"
name: Страхування подорожей за кордон
clause: розд. V
# The tariff gives no `assistance_phone` and no terms of `sale`. Your own rulebook must, to sell.

single_trip:
  medical:  # for one day, in the currency of the sum insured
    clause: розд. I, п. 1.1
    bands:
      - {from: 1, to: 7, value: {10000: 0.24, 15000: 0.26, 30000: 0.35}}
      - {from: 8, to: 15, value: {10000: 0.22, 15000: 0.24, 30000: 0.32}}
      - {from: 16, to: 30, value: {10000: 0.20, 15000: 0.21, 30000: 0.29}}
      - {from: 31, to: 90, value: {10000: 0.18, 15000: 0.19, 30000: 0.25}}
      - {from: 91, to: 180, value: {10000: 0.16, 15000: 0.17, 30000: 0.22}}
      - {from: 181, to: 366, value: {10000: 0.14, 15000: 0.15, 30000: 0.19}}
  accident_percent:  # of the accident sum, for the whole trip
    clause: розд. II, п. 1.1
    bands:
      - {from: 1, to: 7, value: 0.045}
      - {from: 8, to: 15, value: 0.070}
      - {from: 16, to: 30, value: 0.127}
      - {from: 31, to: 90, value: 0.303}
      - {from: 91, to: 180, value: 0.610}
      - {from: 181, to: 366, value: 0.956}

multi_trip:
  medical_clause: розд. I, п. 1.2
  accident_clause: розд. II, п. 1.2
  plans:  # days abroad / days of the contract; the price is for the whole contract
    15/30: {medical: {15000: 4, 30000: 5}, accident_percent: 0.100}
    15/90: {medical: {15000: 4, 30000: 5}, accident_percent: 0.130}
    30/90: {medical: {15000: 8, 30000: 10}, accident_percent: 0.215}
    60/180: {medical: {15000: 15, 30000: 17}, accident_percent: 0.456}
    90/180: {medical: {15000: 19, 30000: 23}, accident_percent: 0.530}
    30/365: {medical: {15000: 10, 30000: 12}, accident_percent: 0.368}
    60/365: {medical: {15000: 17, 30000: 20}, accident_percent: 0.629}
    90/365: {medical: {15000: 20, 30000: 25}, accident_percent: 0.783}
    180/365: {medical: {15000: 30, 30000: 40}, accident_percent: 1.278}

accident:
  clause: розд. II
  sums: [5000, 10000, 20000]

programs:
  clause: розд. I, п. 2.1
  options:  # a `description` of what a programme covers is shown to customers
    A: {name: Standart, factor: 1.00}
    B: {name: Business, factor: 1.38}
    C: {name: Comfort, factor: 1.90}
    E: {name: Elite, factor: 3.00}

deductible:
  clause: розд. I, п. 2.2
  options: {0: 1.00, 50: 0.95, 100: 0.85, 150: 0.80, 200: 0.75, 250: 0.70}

territories:
  clause: розд. I, п. 2.3
  options:
    europe:  # the UN's Europe region, and Cyprus
      name: Європа
      name_en: Europe
      factor: 1.0
      countries: [AD, AL, AT, AX, BA, BE, BG, BY, CH, CY, CZ, DE, DK, EE, ES, FI, FO, FR, GB, GG,
                  GI, GR, HR, HU, IE, IM, IS, IT, JE, LI, LT, LU, LV, MC, MD, ME, MK, MT, NL, NO,
                  PL, PT, RO, RS, RU, SE, SI, SJ, SK, SM, VA, XK]
    world_limited:
      name: Світ без Америки, Африки, Азії, Австралії та Океанії
      name_en: The world except the Americas, Africa, Asia, Australia and Oceania
      factor: 1.5
      countries: []
    world:
      name: Весь світ
      name_en: Worldwide
      factor: 2.3

countries:
  elsewhere: world
  not_covered: [UA]
  referred: [RU, BY]
  schengen: [AT, BE, BG, CH, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IS, IT, LI, LT, LU, LV, MT,
             NL, NO, PL, PT, RO, SE, SI, SK]
  schengen_minimum: 30000

age:  # an age outside the bands goes to an underwriter
  clause: розд. III, п. b
  bands:
    - {from: 1, to: 3, value: 1.5}
    - {from: 4, to: 59, value: 1}
    - {from: 60, to: 65, value: 1.5}
    - {from: 66, to: 75, value: 2}

group_size:
  clause: розд. III, п. c
  bands:
    - {from: 1, to: 2, value: 1}
    - {from: 3, to: 10, value: 0.95}
    - {from: 11, to: 20, value: 0.90}
    - {from: 21, to: 50, value: 0.85}
    - {from: 51, value: 0.80}
regular_customer: 0.95

commission:
  clause: розд. III, п. d
  options: {0: 1.00, 5: 1.054, 10: 1.115, 15: 1.183, 20: 1.259, 25: 1.347, 30: 1.447, 35: 1.564,
            40: 1.701}

work:
  clause: розд. III, п. а
  groups:
    1:
      factor: 2.5
      names: [артист цирку, акробат, гімнаст, автогонщик, мотогонщик, дресирувальник диких звірів,
              наїзник, каскадер, військовослужбовець, працівник органів внутрішніх справ,
              поліцейський, працівник карного розшуку, кранівник, водолаз,
              член команди морського або річкового судна,
              монтажник бетонних і залізобетонних конструкцій, мисливець, рибалка в морі чи океані,
              верхолаз, покрівельник, працівник хімічної лабораторії,
              працівник добувної промисловості, бурильник, гірничорятувальник, газорятувальник,
              рятувальник на воді, робітник важкої промисловості]
    2:
      factor: 1.5
      names: [артист балету, артист танцювального ансамблю, водій грейдера, вантажник, дезінфектор,
              газоелектрозварник, інкасатор, касир, працівник аеродромного обслуговування, робітник,
              робітник ветеринарної лікарні, робітник легкої промисловості, робітник на компресорі,
              кустар, робітник хімічної промисловості (без отруйних і вибухових речовин),
              робітник бактеріологічної лабораторії, робітник санепідемстанції,
              робітник харчової промисловості, робітник хімчистки або пральні,
              робітник поліграфічного підприємства, робітник машинобудівної промисловості,
              робітник скляної промисловості, робітник сільського господарства,
              робітник транспорту (крім повітряного), працівник пошти, кур’єр,
              робітник електростанції, учасник експедиції, робітник з ремонту автомобілів, слюсар]
    3:
      factor: 1.0
      names: [службовець, інженерно-технічний працівник поза виробництвом, артист театру,
              артист естради, артист балету, артист танцювального ансамблю,
              працівник банку (крім інкасації), працівник побутового або комунального господарства,
              педагог, викладач, студент, домогосподарка, медичний працівник,
              працівник закладу харчування (крім кухарів), бібліотекар, працівник преси]

sport:
  clause: розд. III, п. а
  leisure: 1.15  # a group with a `leisure` factor of its own takes that instead
  groups:
    1:
      amateur: 1.0
      competition: 1.0
      names: [піші походи рівниною, шахи, шашки, більярд, спортивний бридж, радіоспорт]
    2:
      amateur: 1.10
      competition: 2.0
      names: [аеробіка, бадмінтон, біатлон, буєрний спорт, вітрильний спорт, волейбол,
              художня гімнастика, лижні гонки, спортивне орієнтування, плавання,
              перетягування каната, тренажерний зал, фітнес, шейпінг, спортивні танці,
              спортивна аеробіка, акробатичний рок-н-рол, настільний теніс]
    3:
      amateur: 1.30
      competition: 3.0
      competition_referred: true
      names: [акробатика, армспорт, бейсбол, єдиноборства, велоспорт, веслування, віндсерфінг,
              водне поло, водні лижі, гандбол, гирьовий спорт, лижне двоборство, легка атлетика,
              пауерліфтинг, планерний спорт, пейнтбол, пожежно-прикладний спорт, стрибки на батуті,
              стрибки у воду, стрільба, триатлон, теніс, фехтування, фігурне катання, футбол,
              піші походи в горах]
    4:
      leisure: 2.0
      amateur: 2.0
      competition: 3.0
      competition_referred: true
      names: [автомобільний спорт, альпінізм, багатоборство, баскетбол, бобслей, бокс, дайвінг,
              важка атлетика, спортивна гімнастика, гірськолижний спорт, дельтапланеризм,
              кінний спорт, картинг, карате, ковзанярський спорт, літаковий спорт, мотобол,
              мотоциклетний спорт, парашутний спорт, підводний спорт, планерний спорт, поло, ралі,
              регбі, санний спорт, скелелазіння, стрибки на лижах із трампліна, сноуборд, спідвей,
              хокей, фристайл]
