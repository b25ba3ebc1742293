# Amendments to a set of motor rules, with agreed payout formulas. The rules that they amend are
# not at hand, so there are no exclusions or time limits here, and few papers and duties.
# An example: confirm or replace it before use.
product: casco-asko
formula: asko
edition: "1"
name: КАСКО Договірне

clauses:
  term: "15.1.1"
  risks: "3.4.1.5"
  damage: дод. 2, розд. I
  theft: дод. 2, розд. III
  wear: дод. 2, розд. I
  proportion: "3.4.1.2"
  other_policies: "11.8"
  equipment: "2.1"
  certificates: дод. 2, розд. I
  recovered: дод. 2, розд. I
  unpaid_premium: дод. 2, розд. I
  amount: дод. 2
  sum_insured: "3.4.1.2"

agreed_formulas: {clause: "3.9"}
arrears: {clause: "15.1.3", not_covered: [overdue]}
short_paid: {clause: "15.1.3"}
total_loss: {clause: "дод. 2, розд. II", above_percent: 70}
deductible: {clause: "дод. 2, розд. I"}
proportion_waiver: {clause: "3.4.1.3", most_percent: 90}
overinsurance: {clause: "3.4.1.4"}
wear: {yearly_percent: [15, 10, 8], most_percent: 70}  # the last rate holds for every later year
towing: {clause: "дод. 2, розд. I", limit: 400, times_per_term: 1}
expert: {clause: "дод. 2, розд. I"}

schedule:
  single: {clause: "8.4.3", text: "Однією сумою у строк, указаний у договорі", after: decision}

top_up: {clause: "3.7.1"}
refund:
  policyholder_clause: "15.3"
  insurer_clause: "15.4"
  expenses_clause: "15.3"
  notice: {clause: "15.2.1", days: 30}

never_paid:
  unrelated: {clause: "дод. 2, розд. I", name: "Ремонт і техобслуговування, не пов’язані з цією подією"}
  needless_replacement: {clause: "дод. 2, розд. I", name: "Заміна вузла, який можна відремонтувати"}
  upgrades: {clause: "дод. 2, розд. I", name: Переобладнання й заміна зношених або бракованих деталей}
  urgency: {clause: "дод. 2, розд. I", name: Доплата за терміновість}
  whole_unit: {clause: "дод. 2, розд. I", name: Заміна всього вузла замість окремої деталі}
  whole_body_paint: {clause: "дод. 2, розд. I", name: Фарбування всього кузова замість пошкоджених частин}

papers:
  certificate: {clause: "дод. 2, розд. I", name: Довідка поліції або іншого органу про подію}
  registration: {clause: "дод. 2, розд. I", name: Свідоцтво про реєстрацію авто}
  repair_estimate:
    clause: "дод. 2, розд. I"
    name: Калькуляція ремонту або висновок експерта
    risks: &damage [accident, fire, nature, vandalism, objects, animals]
  receipts: {clause: "дод. 2, розд. I", name: "Чеки за евакуатор, експертизу й довідки", only_if: якщо були такі витрати}

duties:
  agree_expert: {clause: "дод. 2, розд. I", text: "Перш ніж замовляти експертизу, отримайте письмову згоду страховика", risks: *damage}
  report_other_policies: {clause: "8.2.3", text: Повідомте страховика про інші договори страхування цього авто}

refusal_grounds:
  not_insured: {clause: "3.4.1.5", name: Подія не є страховим випадком за договором}
  premium_overdue: {clause: "15.1.3", name: На день події черговий платіж був прострочений}
  false_information: {clause: "13.1.3", name: Свідомо неправдиві відомості про авто чи подію}
  other_law: {clause: "13.1.6", name: "Інша підстава, встановлена законом"}
