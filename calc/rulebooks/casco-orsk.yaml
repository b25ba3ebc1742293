# Motor rules with a tariff, which prices every motor quote.
# An example: confirm or replace it before use.
product: casco-orsk
formula: orsk
edition: "1"
name: КАСКО Універсальне

clauses:
  term: "8.1, 15.1.1"
  risks: "3.2"
  damage: "13.10.2"
  theft: "13.10, 13.17"
  wear: "13.12"
  proportion: "13.23"
  other_policies: "13.8"
  equipment: "13.19"
  certificates: "3.4.2"
  recovered: "13.6"
  unpaid_premium: "6.7, 13.21"
  amount: "13.10"
  sum_insured: "6.6"
  ends_after_loss: "15.1.2"
  found_vehicle: "13.7"
  recourse: "17.2"
  beneficiary: "9.1.2"
  insurance_act: "11.1, 13.1"
  independent_expert: "13.9"

total_loss: {clause: "13.10.1, 13.20", above_percent: 80}
deductible:
  clause: "6.5"
  default_percent: {damage: 0.5, theft: 10, total_loss: 10}
conditional_deductible: {clause: "6.5.5"}
glass_waiver: {clause: "6.5.3"}
rescue: {clause: "3.4.1"}
towing: {clause: "3.4.3"}
summer_tyres: {clause: "4.1.5", from: 11-15, to: 03-15}
lapse: {clause: "15.1.3", within: {working_days: 10}, from_demand: true}
wet_signature: false
minor_damage:
  clause: "10.1.1"
  text: "Якщо камінь чи предмет розбив лише скло, фари або дзеркала, поліція й довідка не потрібні"
  risks: [objects]

theft_first_percent: 30
schedule:
  single: {clause: "13.1", text: Однією сумою після подання всіх документів, within: {working_days: 15}, after: documents}
  theft_first: {clause: "13.1, 13.17", text: Після відкриття кримінального провадження й подання документів, within: {working_days: 15}, after: documents}
  theft_rest: {clause: "13.17", text: "Не раніше ніж через два місяці після розслідування, з переданням прав на авто", after: investigation}

tariff:  # annual, in percent of the sum insured
  clause: дод. 1
  small_engine_cc: 1800
  accident:  # by the driver's full years of experience
    clause: дод. 1, табл. 1
    bands:
      - {from: 0, to: 0, value: {small_car: 2.9, large_car: 3.3, other: 2.3, trailer: 0.7}}
      - {from: 1, to: 2, value: {small_car: 2.6, large_car: 2.9, other: 2.0, trailer: 0.7}}
      - {from: 3, to: 10, value: {small_car: 2.3, large_car: 2.6, other: 1.7, trailer: 0.7}}
      - {from: 11, value: {small_car: 2.0, large_car: 2.1, other: 1.4, trailer: 0.7}}
  theft:  # by the vehicle's full years; an older one goes to an underwriter
    clause: дод. 1, табл. 3
    bands:
      - {from: 0, to: 2, value: {cis_car: 1.8, car: 1.8, other: 0.9, trailer: 0.3}}
      - {from: 3, to: 4, value: {cis_car: 1.4, car: 1.6, other: 0.7, trailer: 0.3}}
      - {from: 5, to: 9, value: {cis_car: 1.2, car: 1.5, other: 0.6, trailer: 0.3}}
  anti_theft:
    clause: дод. 1, табл. 2
    options:
      none: {name: без захисту, factor: 1}
      mechanical: {name: механічний блокіратор, factor: 0.90}
      alarm: {name: сигналізація, factor: 0.80}
      shock_alarm: {name: сигналізація з датчиком удару, factor: 0.75}
  other_risks:
    clause: дод. 1, табл. 4
    options:
      nature: {name: Стихійне лихо, percent: 0.30}
      fire: {name: Пожежа або вибух, percent: 0.25}
      objects: {name: Падіння предметів і каміння, percent: 0.20}
      animals: {name: Напад тварин або зіткнення з ними, percent: 0.15}
  fault_deductible:
    clause: дод. 1, табл. 5
    options: {3: 0.99, 5: 0.95, 10: 0.9, 15: 0.85, 20: 0.80, 25: 0.75, 30: 0.7, 35: 0.65, 40: 0.6}
  equipment: 1.5
  without_wear: 1.1
  rental: 1.2
  prestige: {lowest: 1.1, highest: 2}
  underwriter: {lowest: 0.2, highest: 3}

short_term:
  by_days:
    clause: 5.3, дод. 1
    bands:
      - {from: 1, to: 7, value: 7}
      - {from: 8, to: 14, value: 10}
      - {from: 15, to: 21, value: 15}
      - {from: 22, to: 31, value: 25}
  by_months:
    clause: 5.3, дод. 1
    bands:
      - {from: 1, to: 1, value: 25}
      - {from: 2, to: 2, value: 40}
      - {from: 3, to: 3, value: 50}
      - {from: 4, to: 4, value: 60}
      - {from: 5, to: 5, value: 65}
      - {from: 6, to: 6, value: 70}
      - {from: 7, to: 7, value: 75}
      - {from: 8, to: 8, value: 80}
      - {from: 9, to: 9, value: 85}
      - {from: 10, to: 10, value: 90}
      - {from: 11, to: 11, value: 95}
      - {from: 12, to: 12, value: 100}

driving_school: {clause: "4.4.3"}
top_up: {clause: "6.9.1"}
refund:
  policyholder_clause: "15.3"
  insurer_clause: "15.4"
  expenses_clause: дод. 1
  expense_percent: 30
  notice: {clause: "15.1.7", days: 30}

exclusions:
  intoxicated: {clause: "4.1.6", name: Водій у стані сп’яніння}
  no_licence: {clause: "4.1.6", name: Водій без посвідчення чи права керувати цим авто}
  left_scene: {clause: "4.1.8", name: Водій залишив місце ДТП або уникнув огляду на сп’яніння}
  intentional: {clause: "4.1.1", name: "Страхувальник, водій чи довірена особа заподіяли шкоду навмисно"}
  war: {clause: "4.2.1", name: "Воєнні дії: ракети, дрони, обстріли, міни"}
  racing: {clause: "4.1.10", name: Участь у змаганнях}
  hydrolock: {clause: "4.3.3", name: Гідроудар}
  tyres_only: {clause: "4.3.2", name: "Постраждали лише шини, диски чи ковпаки"}
  towing_other: {clause: "4.1.7", name: Буксирування несправного чи пошкодженого авто}
  taxi: {clause: "4.1.10", name: "Робота в таксі, не вказана в договорі"}
  driving_lessons: {clause: "4.1.10", name: "Навчальна їзда, не вказана в договорі"}
  outside_territory: {clause: "8.2", name: Подія поза територією дії договору}
  negligence: {clause: "4.1.2", name: "Недбале ставлення до авто, використання не за призначенням або всупереч умовам експлуатації"}
  modified: {clause: "4.1.3", name: Зміна конструкції (тюнінг) або деталі без допуску виробника}
  wear_and_tear: {clause: "4.1.4", name: Природний знос деталей або поломка}
  unroadworthy: {clause: "4.1.5", name: "Несправність, про яку знали чи мали знати, зокрема зношені шини"}
  unlawful_use: {clause: "4.1.8", name: Злочинні дії водія чи страхувальника}
  disobeyed_police: {clause: "4.1.8", name: Непокора представникам влади}
  in_transit: {clause: "4.1.9", name: Авто перевозили іншим транспортом}
  taken_by_passenger: {clause: "4.1.11", name: "Авто захопили люди, яких пустили в салон"}
  explosives: {clause: "4.1.12", name: "Вибух речовин чи боєприпасів, що були в авто"}
  fire_safety: {clause: "4.1.13", name: Пожежа через необережність із пальним чи вибуховими речовинами}
  smoking: {clause: "4.1.14", name: Необережне паління в салоні}
  animals_inside: {clause: "4.1.15", name: Шкода від тварин у салоні}
  overloaded: {clause: "4.1.16", name: Завеликий або заважкий вантаж}
  too_many_passengers: {clause: "4.1.17", name: Забагато пасажирів}
  unrest: {clause: "4.2.2", name: "Заворушення, страйк або повстання"}
  terrorism: {clause: "4.2.2", name: Терористичний акт}
  contamination: {clause: "4.2.3", name: Радіаційне чи хімічне забруднення}
  seizure: {clause: "4.2.4", name: Вилучення чи знищення за наказом влади}
  short_circuit: {clause: "4.3.4", name: Коротке замикання без інших наслідків}

never_paid:
  consumables: {clause: "4.3.1", name: "Пальне, мастила, фільтри, технічні рідини й гальмівні колодки"}
  tyres: {clause: "4.3.2", name: "Шини, диски й ковпаки, якщо більше нічого не пошкоджено"}
  hydrolock: {clause: "4.3.3", name: Ремонт двигуна після гідроудару}
  electronics: {clause: "4.3.4", name: Електроніка після короткого замикання без інших пошкоджень}
  unrelated: {clause: "4.3.5", name: "Ремонт і техобслуговування, не пов’язані з цією подією"}
  upgrades: {clause: "4.3.6", name: Переобладнання й заміна зношених або бракованих деталей}
  unlisted_equipment: {clause: "4.3.7", name: "Додаткове обладнання, якого немає в договорі"}
  needless_replacement: {clause: "4.3.8", name: "Заміна деталі, яку можна відремонтувати"}
  lost_value: {clause: "4.3.9", name: "Втрата товарної вартості, якщо договір її не покриває"}
  temporary_repair: {clause: "13.10.2", name: Тимчасовий ремонт}
  urgency: {clause: "13.10.2", name: Доплата за терміновість}
  indirect: {clause: "3.3", name: "Непрямі витрати, як-от оренда іншого авто, якщо договір їх не покриває"}
  upkeep: {clause: "13.10.2", name: Профілактика й поліпшення авто}
  further_use: {clause: "13.22", name: Шкода від їзди на невідремонтованому авто}

papers:
  notice: {clause: "10.1.2", name: Письмове повідомлення про подію}
  contract: {clause: "11.2.1", name: Договір страхування}
  application: {clause: "11.2.2", name: Заява на виплату}
  identity: {clause: "11.2.9", name: Паспорт одержувача виплати}
  licence: {clause: "11.2.8", name: Посвідчення водія та документ про право керувати авто}
  certificate: {clause: "11.2.3", name: Довідка поліції або іншого органу про подію, risks: [accident, theft, fire, nature, vandalism, animals]}
  certificate_unless_minor:
    clause: "10.1.1, 11.2.3"
    name: Довідка поліції або іншого органу про подію
    risks: [objects]
    only_if: "якщо пошкоджено більше, ніж скло, фари, дзеркала або фарбу на двох суміжних деталях"
    waived_for_glass: true
  sobriety: {clause: "11.2.4", name: Медична довідка про тверезість водія, risks: [accident]}
  inspection:
    clause: "11.2.5"
    name: Акт огляду авто від страховика
    risks: &damage [accident, fire, nature, vandalism, objects, animals]
    only_if: якщо страховик дав вам примірник
  repair_estimate: {clause: "11.2.6", name: Рахунок СТО або висновок експерта, risks: *damage}
  repair_proof: {clause: "11.2.6", name: Документи про ремонт і його оплату, risks: *damage, only_if: якщо авто вже відремонтували}
  keys: {clause: "11.2.7", name: "Свідоцтво про реєстрацію, сервісна книжка й усі ключі, які є", risks: [theft]}
  title_transfer: {clause: "13.17", name: Договір про передання прав на авто страховику, risks: [theft], only_if: для другої частини виплати}
  foreign_repair: {clause: "13.16", name: Фото пошкоджень і документи про ремонт із країни події, risks: *damage, only_if: якщо авто ремонтували за кордоном}
  inheritance: {clause: "11.2.10", name: Свідоцтва про смерть і про право на спадщину, only_if: якщо звертається спадкоємець}
  other: {clause: "11.2.11", name: Інші документи про подію, only_if: на обґрунтовану вимогу страховика}

duties:
  limit_damage: {clause: "10.1.4", text: "Якщо це безпечно, вбережіть авто від нових пошкоджень", risks: *damage, at_scene: true}
  call_police: {clause: "10.1.1, 10.1.3", text: Викличте поліцію (102), risks: [accident, theft, vandalism, animals], at_scene: true}
  call_police_unless_minor:
    clause: "10.1.1"
    text: "Викличте поліцію (102). Це не обов’язково, якщо постраждали лише скло, фари, дзеркала або фарба на двох суміжних деталях"
    risks: [objects]
    at_scene: true
    waived_for_glass: true
  call_rescuers: {clause: "10.1.1", text: Викличте рятувальників (101), risks: [fire, nature], at_scene: true}
  call_insurer: {clause: "10.1.2", text: Зателефонуйте страховику, at_scene: true}
  keep_recourse: {clause: "10.1.5", text: Запишіть дані винуватця та свідків, risks: [accident, vandalism, objects], at_scene: true}
  written_notice: {clause: "10.1.2", text: Подайте письмове повідомлення про подію, within: {working_days: 2}, after: event}
  notify_insurer: {clause: "9.2.4", text: Повідомте страховика про подію, within: {working_days: 3}, after: event}
  show_vehicle: {clause: "10.1.6", text: "Покажіть авто страховику, нічого в ньому не змінюючи", risks: *damage, shown: receipt}
  agree_repair: {clause: "13.13", text: Погодьте вибір СТО зі страховиком, risks: *damage, shown: receipt}
  send_papers: {clause: "11.3", text: Надайте всі документи, within: {calendar_days: 90}, after: event}
  hand_over_parts: {clause: "13.15", text: Віддайте замінені деталі страховику, risks: *damage, shown: approval}
  hand_over_keys: {clause: "13.17", text: Передайте страховику свідоцтво про реєстрацію та всі ключі, risks: [theft]}
  report_found: {clause: "9.3.2", text: "Якщо авто знайшлося, одразу повідомте страховика", risks: [theft]}
  report_recovery: {clause: "13.6", text: "Якщо винуватець відшкодував збиток, повідомте страховика", within: {working_days: 3}, after: other, shown: claim}
  found_after_payout: {clause: "13.7", text: "Якщо викрадене авто повернули, поверніть страховику виплату за вирахуванням компенсації збитку", risks: [theft], after: other, shown: approval}
  keep_wreck: {clause: "13.18", text: "Якщо авто знищене, не позбувайтеся залишків без згоди страховика", risks: *damage, after: other, shown: claim}
  report_other_policies: {clause: "9.2.6", text: "Якщо авто застраховане ще десь, повідомте страховика", after: other}
  pay_arrears: {clause: "15.1.3", text: "Якщо отримали вимогу сплатити прострочений платіж, сплатіть його, інакше договір припиниться", within: {working_days: 10}, after: other}
  report_risk_change: {clause: "9.2.5", text: "Якщо змінилися обставини, важливі для ризику, письмово повідомте страховика", within: {working_days: 3}, after: other}

time_limits:
  paperwork: {clause: "9.5.3", text: Початок оформлення документів на виплату, within: {working_days: 2}, after: report}
  decision: {clause: "12.1", text: Рішення про виплату або відмову, within: {working_days: 15}, after: documents}
  refusal_notice: {clause: "12.3", text: Письмове пояснення відмови, within: {working_days: 15}, after: decision}
  amendment: {clause: "14.1", text: Додаткова угода після письмової згоди на зміни, within: {working_days: 5}, after: other}

refusal_grounds:
  not_insured: {clause: "3.2", name: Подія не є страховим випадком за договором}
  false_information: {clause: "9.4.2", name: Свідомо неправдиві відомості про авто}
  late_notice: {clause: "9.4.2", name: Про подію повідомили із запізненням без поважної причини}
  obstruction: {clause: "9.4.2", name: Страховику заважали з’ясувати обставини чи розмір збитку}
  compensated: {clause: "13.6", name: Винуватець уже повністю відшкодував збиток}

postponement_grounds:
  doubts: {clause: "9.4.3", text: Потрібно підтвердити підстави для виплати, within: {months: 6}, after: documents}
  criminal_case: {clause: "17.1.5", text: Триває розслідування або суд щодо цієї події}
