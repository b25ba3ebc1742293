# A payout procedure alone: it lists no exclusions, and few papers and duties.
# An example: confirm or replace it before use.
product: casco-base
formula: base
edition: "1"
name: КАСКО Базове

clauses:
  term: "1.1"
  risks: "1.1"
  damage: "2"
  theft: "7"
  wear: "2"
  proportion: "2"
  other_policies: "8"
  equipment: "1.1"
  certificates: "1.4"
  recovered: "8, 23"
  unpaid_premium: "8"
  amount: "8"
  sum_insured: "24"

total_loss: {clause: "6", above_percent: 70}
full_cover_above_percent: 85
deductible: {clause: "8"}
wear:
  days_in_year: 360
  scales:  # the last yearly rate holds for every later year
    car: {yearly_percent: [15, 10, 8, 7, 6, 6, 5, 4, 4], most_percent: 70}
    minibus: &light {yearly_percent: [20, 13, 7, 7, 6, 5, 5, 3, 3], most_percent: 80}
    trailer: *light
    motorcycle: *light
    truck: &heavy {yearly_percent: [30, 15, 8, 8, 8, 4, 3, 2, 2], most_percent: 80}
    bus: *heavy
battery: {clause: "3", worn_after_years: 3}
vat: {clause: "5.9", percent: 20}
rescue: {clause: "1.2", limit: 5000}
towing: {clause: "1.3", limit: 3000, times_per_term: 2}
parts_kept: {clause: "12"}
winter_tyres: {clause: "9", from: 11-15, to: 03-15, cut_percent: 30, always: false}

first_part_percent: {account: 80, theft: 50}
schedule:
  workshop: {clause: "16.1", text: На рахунок СТО після рішення про виплату, within: {working_days: 5}, after: decision}
  account: {clause: "16.2", text: На рахунок власника після рішення про виплату, within: {working_days: 5}, after: decision}
  account_first: {clause: "16.2", text: На рахунок власника після рішення про виплату, within: {working_days: 5}, after: decision}
  account_rest: {clause: "16.2", text: Після документів про ремонт і його оплату, within: {working_days: 5}, after: repair_proof}
  total_loss: {clause: "17", text: Однією сумою після рішення про виплату, within: {working_days: 5}, after: decision}
  theft_first: {clause: "18", text: Після рішення про виплату, within: {working_days: 20}, after: decision}
  theft_rest:
    clause: "18.1, 18.2"
    text: Після завершення чи зупинення розслідування (не пізніш як через 6 місяців після його початку) і передання прав на авто
    within: {working_days: 10}
    after: investigation

never_paid:
  servicing: {clause: "5.1", name: "Гарантійний ремонт, техобслуговування, пальне й технічні рідини"}
  unrelated: {clause: "5.2", name: "Ремонт, не пов’язаний із цією подією"}
  needless_replacement: {clause: "5.3", name: "Заміна деталі, яку можна відремонтувати"}
  urgency: {clause: "5.4", name: Доплата за терміновість}
  whole_unit: {clause: "5.5", name: Заміна всього вузла замість окремої деталі}
  whole_body_paint: {clause: "5.6", name: Фарбування всього кузова замість пошкоджених частин}
  earlier_damage: {clause: "5.7", name: "Давні пошкодження, ремонту яких страховик не бачив"}
  indirect: {clause: "5.8", name: "Непрямі витрати: мийка, калькуляція, дефектування"}
  vat: {clause: "5.9", name: "ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ"}

papers:
  application: {clause: "14", name: Заява на виплату}
  certificate: {clause: "1.4, 15", name: Довідка поліції або іншого органу про подію}
  repair_estimate:
    clause: "2"
    name: Рахунок СТО або висновок експерта
    risks: [accident, fire, nature, vandalism, objects, animals]
  receipts: {clause: "1.2–1.4", name: "Чеки за евакуатор, рятування авто й довідки", only_if: якщо були такі витрати}
  repair_proof:
    clause: "16.2"
    name: Документи про ремонт і його оплату
    risks: [accident, fire, nature, vandalism, objects, animals]
    only_if: "для решти виплати, якщо гроші йдуть на рахунок власника"
  case_closed: {clause: "18.1", name: Постанова про закриття чи зупинення провадження, risks: [theft], only_if: для другої частини виплати}
  title_transfer: {clause: "18.2", name: Договір про передання прав на авто страховику, risks: [theft], only_if: для другої частини виплати}

duties:
  agree_repair:
    clause: "2"
    text: Погодьте калькуляцію СТО зі страховиком до початку ремонту
    risks: [accident, fire, nature, vandalism, objects, animals]
  hand_over_parts:
    clause: "11"
    text: "Якщо уклали угоду про передання замінених деталей, віддайте їх страховику"
    risks: [accident, fire, nature, vandalism, objects, animals]
    within: {working_days: 10}
    after: other
  found_after_payout:
    clause: "19"
    text: "Якщо авто знайшли після виплати, поверніть гроші або відшкодуйте його переоформлення"
    risks: [theft]
    within: {calendar_days: 30}
    after: other

time_limits:
  decision: {clause: "15", text: Рішення про виплату або відмову, within: {working_days: 5}, after: documents}
  theft_settlement: {clause: "18.1", text: Решта виплати за викрадення — від початку кримінального провадження, within: {months: 6}, after: other}

refusal_grounds:
  not_insured: {clause: "1.1", name: Подія не є страховим випадком за договором}
  recourse_lost: {clause: "22", name: Страхувальник відмовився від вимоги до винуватця або унеможливив її}
  compensated: {clause: "23", name: Винуватець уже повністю відшкодував збиток}

postponement_grounds:
  criminal_case: {clause: "18.3", text: Страхувальник або водій — обвинувачений у кримінальному провадженні}
