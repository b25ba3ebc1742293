# Invented terms for the demo and for a test payment token. They are never used for real money.
sample: true
assistance_phone: +380 44 000 00 00

insurer:
  name: {uk: ПрАТ «Страхова компанія “Зразок”», en: Sample Insurance Company PrJSC}
  address:
    uk: вул. Зразкова, 1, м. Київ, 00000, Україна
    en: 1 Zrazkova Street, Kyiv, 00000, Ukraine
  place: {uk: м. Київ, en: Kyiv}
  edrpou: "00000000"
  licence: {uk: ліцензії немає (зразок), en: none (a sample)}
  contacts: +380 44 000 00 01, support@example.com
  complaints:
    uk: >-
      Скаргу можна надіслати страховику поштою чи на його електронну адресу, а також подати до
      Національного банку України або до суду.
    en: >-
      A complaint may be sent to the insurer by post or email, or made to the National Bank of
      Ukraine or a court.

programs:
  A:
    uk: Невідкладна допомога, репатріація, багаж, відповідальність
    en: Urgent care, repatriation, baggage and liability
  B:
    uk: Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія
    en: Urgent care, repatriation, baggage, liability and urgent dental care
  C:
    uk: >-
      Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія,
      приїзд родича до лікарні
    en: Urgent care, repatriation, baggage, liability, urgent dental care and a relative's visit
  E:
    uk: >-
      Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія,
      приїзд родича до лікарні, правова допомога
    en: >-
      Urgent care, repatriation, baggage, liability, urgent dental care, a relative's visit and
      legal aid

risks:
  - uk: Невідкладне амбулаторне й стаціонарне лікування раптової хвороби або травми
    en: Urgent outpatient and hospital treatment of a sudden illness or injury
  - uk: Медичне перевезення та репатріація, зокрема в разі смерті
    en: Medical transport and repatriation, including in the event of death
  - uk: Втрата або пошкодження багажу, зданого перевізникові
    en: Loss of or damage to baggage checked in with a carrier
  - uk: Відповідальність за шкоду, ненавмисно заподіяну третім особам
    en: Liability for harm done unintentionally to third parties

exclusions:
  - uk: Планове лікування та хвороби, відомі до подорожі, крім стану, що загрожує життю
    en: Planned treatment and conditions known before the trip, unless life is in danger
  - uk: Події у стані алкогольного чи наркотичного сп’яніння та навмисні дії
    en: Events under the influence of alcohol or drugs, and deliberate acts
  - uk: Спорт і робота, не зазначені в договорі
    en: Sport and work that the contract does not name
  - uk: Наслідки воєнних дій
    en: Consequences of hostilities

general_terms:
  name:
    uk: Загальні умови страхування подорожей за кордон (зразок)
    en: General terms of travel insurance (a sample)
  payout:
    uk: >-
      Страховик оплачує рахунки закладу, який організував асистанс, або відшкодовує підтверджені
      витрати у гривнях: у межах страхової суми та за вирахуванням франшизи.
    en: >-
      The insurer pays the provider arranged by the assistance service, or repays proven expenses
      in hryvnias, within the sum insured and less the deductible.
  refusal:
    uk: >-
      Підстави для відмови: виняток зі страхування, свідомо неправдиві відомості, несвоєчасне
      повідомлення без поважної причини. Відмову надсилають письмово, з обґрунтуванням.
    en: >-
      A payout may be refused for an exclusion, knowingly false information, or late notice
      without good reason. A refusal is given in writing, with its grounds.
  termination:
    uk: >-
      Страхувальник може припинити договір у боті будь-якого дня, без попередження. Зміни
      вносяться за згодою сторін.
    en: >-
      The policyholder may end the contract in the bot on any day, without notice. Changes need
      the consent of both parties.
  disputes:
    uk: Спори вирішуються переговорами, а без згоди — у суді за законодавством України.
    en: Disputes are settled by negotiation or, failing that, in court under the law of Ukraine.
  expenses_percent: 30
  meets_visa_code: true

product_information:
  Для кого цей продукт: Для тих, хто тимчасово виїжджає за кордон.
  Де й коли діє страхування: >-
    На території та в строк, зазначені в договорі, крім України та країни постійного проживання.
  Скільки і як платити: >-
    Страховий платіж залежить від строку, території, програми, віку та занять мандрівників. Його
    сплачують одноразово, у гривнях.
  Ваші обов’язки: >-
    Надати правдиві відомості, а в разі події спершу зателефонувати до асистансу й зберегти всі
    документи.

claims:
  papers:
    - Медичний висновок або інший документ про подію
    - Рахунки та квитанції про оплату
    - Закордонний паспорт і підтвердження дат подорожі
  file_within: {calendar_days: 15}
  rate_day: event
