# Ways in which workshops print invoices, model-written.
# The fields are those of `Layout` in printing.py.
---
1C 8:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Всього найменувань {n},
      на суму {total} грн.', 'У т.ч. ПДВ: {vat} грн']
1C 7.7:
  closing: ['>Разом без ПДВ:|{net}', '>ПДВ:|{vat}', '>Всього з ПДВ:|{total}', 'ПДВ: {vat} грн.']
  style: ['''', ., '']
included:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', 'Всього найменувань {n}, на суму {total}
      грн.']
  vat: included
  style: [ , ',', '']
sole trader:
  closing: ['>Всього:|{total}', '>Без ПДВ', Не є платником ПДВ]
  vat: none
  style: ['', ',', '']
whole hryvnias:
  closing: ['>До сплати:|{total} грн']
  vat: none
  whole: true
act in a sentence:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Загальна вартість робіт
      (послуг) склала без ПДВ {net} грн, ПДВ {vat} грн,', 'загальна вартість робіт (послуг) із ПДВ
      {total} грн.']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
VAT by line:
  closing: ['=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ
work order:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  level: 0.5
plain subtotals:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  level: 1
Russian:
  closing: ['>Итого без НДС:|{net}', '>НДС 20%:|{vat}', '>Всего с НДС:|{total}']
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Наименование|unit:Ед.|count:Кол-во|price:Цена без НДС|sum:Сумма без НДС
  language: ru
pages:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  repeats: 8
  page_end: ['>Разом по сторінці:|{sum}', Сторінка 1 з 3]
discount, then VAT:
  closing: ['>Разом:|{sum}', '>Знижка 7%:|-{discount}', '>Разом зі знижкою:|{base}', '>Сума ПДВ:|{vat}',
    '>Усього з ПДВ:|{total}']
  discount: 7
discount by line:
  closing: ['=name:Разом|before:{before}|off:{off}|sum:{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна|before:Сума без знижки|off:Знижка|sum:Сума
  line_discount: 10
prepayment:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', '>Передоплата:|{prepaid}',
    '>До сплати:|{due}']
  prepaid: 3000
sum first:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  columns: no:№|code:Артикул|name:Назва|sum:Сума|price:Ціна|count:К-сть
English numbers:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  style: [',', ., '']
  align: centre
currency in cells:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  style: [' ', ',', ' грн']
  align: left
estimate:
  closing: ['ВСЬОГО ЗАПЧАСТИНИ ........|{parts}', 'ВСЬОГО РОБОТИ ........|{labour}', 'ВСЬОГО МАТЕРІАЛИ
      ........|{materials}', 'ВАРТІСТЬ РЕМОНТУ БЕЗ ПДВ ....|{net}', 'ПДВ 20.00 % ....|{vat}', 'ВАРТІСТЬ
      РЕМОНТУ З ПДВ ....|{total}']
  title: РЕМОНТНА КАЛЬКУЛЯЦІЯ № 5521
  columns: 'code:|name:|sum:'
  titled: false
  sections:
  - [З А П Ч А С Т И Н И, parts]
  - [Р О Б О Т И, labour]
  - [МАТЕРІАЛИ, materials]
  style: [' ', ., '']
typed list:
  closing: ['Всього до сплати: {total} грн, без ПДВ.']
  vat: none
  row: '{no}. {name} — {count} {unit} × {price} = {sum} грн'
on its side:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  turned: true
---
payment order on top:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Всього найменувань {n},
      на суму {total} грн.']
  title: Зразок заповнення платіжного доручення
  parties: ['Одержувач|{0}', 'Код|{2}|>КРЕДИТ рах. №', 'Банк одержувача|>{1}', АТ «Вигадбанк»|Код
      банку|322313, Рахунок на оплату № 15 від 03.02.2027, 'Постачальник:|{0}', '|п/р {1} у банку
      АТ «Вигадбанк», МФО 322313', '|код за ЄДРПОУ {2}, тел. (044) 000-00-00', 'Покупець:|{3}', '|п/р
      {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512']
act with signatures:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Загальна вартість робіт
      (послуг) склала без ПДВ Сорок тисяч гривень 00 копійок,', ПДВ Вісім тисяч гривень 00 копійок.,
    Замовник претензій по об'єму та якості не має., Від Виконавця|>Від Замовника, '{0},|>{3},', 'код
      за ЄДРПОУ {2},|>код за ЄДРПОУ {5},', '{1}|>{4}']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  parties: ['Виконавцем були виконані такі роботи (надані такі послуги):']
letterhead:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  title: '{0}'
  parties: ['ЄДРПОУ {2}, IBAN {1}', Наряд-замовлення № ЗН-000412 від 03.02.2027, 'Клієнт:|{3}, ЄДРПОУ
      {5}', 'Вартість нормо-години:|700,00', 'Об''єм двигуна|1,60|Рік|2019']
VAT under each section:
  closing: ['>Всього до сплати:|{total}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ
  sections:
  - [Роботи, labour, '=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}']
  - [Товари, materials parts, '=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}']
one line of totals:
  closing: ['Разом: {sum} грн; ПДВ 20%: {vat} грн; до сплати: {total} грн']
VAT in brackets:
  closing: ['Всього до сплати {total} грн (в т.ч. ПДВ 20% - {vat} грн)']
  vat: included
VAT by its rate alone:
  closing: ['>Всього з ПДВ 20%:|{total}']
  vat: included
totals side by side:
  closing: [Сума без ПДВ|Сума ПДВ|Всього з ПДВ, '{net}|{vat}|{total}']
rounded:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Заокруглення:|{rounding}', '>До сплати:|{total}']
  rounded: true
only the balance:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Сплачено авансом 01.02.2027:|{prepaid}', '>Залишок
      до сплати:|{due}']
  prepaid: 2500
deductible:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', '>Франшиза:|{prepaid}', '>До сплати страховою
      компанією:|{due}']
  vat: included
  prepaid: 1000
discount in per cent by line:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', '>Ваша знижка склала:|{off}']
  vat: included
  columns: no:№|name:Назва|count:К-сть|price:Ціна|percent:Знижка %|sum:Сума
  line_discount: 15
Russian, with a discount:
  closing: ['>Сумма без скидки:|{sum}', '>Скидка:|{discount}', '>Итого к оплате:|{total}', '>В том
      числе НДС:|{vat}']
  vat: included
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Товары (работы)|count:Кол.|price:Цена|sum:Сумма
  language: ru
  discount: 3
two copies:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  copies: 2
advice after the total:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', 'Рекомендації:', '1|Заміна гальмівних
      колодок|1|1 450,00']
  vat: included
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
small print:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Зберігання автомобіля
      понад 3 доби коштує 150,00 грн за добу.', 'Еквівалент за курсом НБУ 48,00: {euros} EUR', Рахунок
      дійсний до 10.02.2027]
headings inside one table:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  sections:
  - [Послуги, labour]
  - [-Товари, materials parts]
  style: [., ',', '']
dash for a comma:
  closing: ['>Всього:|{total}', '>Без ПДВ']
  vat: none
  style: ['', '-', '']
carried over:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  columns: name:Найменування робіт, запчастин|code:Код|unit:Од. вим.|price:Ціна з ПДВ, грн|count:Кількість|sum:Сума
    з ПДВ, грн
  repeats: 6
  level: 0.5
  page_end: ['>Перенесення:|{sum}', Аркуш|1]
summary of sections:
  closing: [Підсумок, 'Роботи:|{labour}', 'Матеріали:|{materials}', 'Запчастини:|{parts}', 'Податок
      на додану вартість (20%):|{vat}', 'Загальна вартість замовлення:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  whole: true
---
VAT column, no VAT row:
  closing: ['>Разом з ПДВ:|{gross}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ
net lines, VAT column:
  closing: ['=name:Разом|sum:{sum}|tax:{tax}', '>Всього до оплати:|{total}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ
numbered columns:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  titled: false
  sections:
  - [№|Перелік|Обсяг|Міра|Тариф|Нараховано, labour materials parts]
till slip:
  closing: ['СУМА|{total}', 'ПДВ А 20,00%|{vat}', 'БЕЗГОТІВКОВА|{total}']
  vat: included
  title: ТОВАРНИЙ ЧЕК № 4410
  row: '{name}|{count} x {price}|{sum} А'
paid in full:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', '>Сплачено:|{total}', '>Борг:|0,00']
  vat: included
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
prepayment, then the total again:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Отримано передоплату:
      {prepaid} грн', 'Доплатити: {due} грн', 'Всього найменувань {n}, на суму {total} грн.']
  prepaid: 4000
zero VAT and discount:
  closing: ['>Разом:|{sum}', '>Знижка:|0,00', '>ПДВ:|0,00', '>Всього з ПДВ:|{total}']
  vat: none
a dash for VAT:
  closing: ['>Разом без ПДВ:|{sum}', '>ПДВ:|—', '>Всього:|{total}']
  vat: none
VAT before the total:
  closing: ['>Вартість без ПДВ|{net}', '>20% ПДВ|{vat}', '>РАЗОМ ДО СПЛАТИ, ГРН|{total}']
  vat: included
total on top too:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  parties: ['Постачальник:|{0}', '|п/р {1} у банку АТ «Вигадбанк», МФО 322313', '|код за ЄДРПОУ {2},
      тел. (044) 000-00-00', 'Покупець:|{3}', '|п/р {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault
      Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512', 'Сума до сплати: {total} грн']
English:
  closing: ['>Subtotal|{sum}', '>VAT 20%|{vat}', '>Total due, UAH|{total}']
  title: Invoice No. 77
  columns: no:#|name:Description|count:Qty|price:Unit price|sum:Amount
  style: [',', ., '']
two languages:
  closing: ['>Разом / Subtotal:|{sum}', '>ПДВ / VAT:|{vat}', '>Всього / Total:|{total}']
  title: Рахунок / Invoice № 9
discount after VAT:
  closing: ['>Всього з ПДВ:|{sum}', '>Знижка постійного клієнта (5%):|{discount}', '>До сплати:|{total}',
    '>з них ПДВ:|{vat}']
  vat: included
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  discount: 5
no colon, no grouping:
  closing: ['Всього по наряду {sum}', 'Крім того ПДВ {vat}', 'Всього по наряду з ПДВ {total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  style: ['', ., '']
  repeats: 3
ruled with bars:
  closing: ['¦ Разом ¦ {sum} ¦', '¦ ПДВ ¦ {vat} ¦', '¦ Всього ¦ {total} ¦']
  row: ¦ {no} ¦ {name} ¦ {count} ¦ {price} ¦ {sum} ¦
hours in the subtotal:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [Перелік виконаних робіт, labour, '=name:Всього робіт|count:12,40|sum:{sum}']
  - [Видаткова накладна до наряду, materials parts, '=name:Всього товарів|count:9|sum:{sum}']
the customer's own parts:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [Роботи, labour, Запчастини замовника, 1|Фільтр салону|1|шт, 2|Щітки|2|шт]
  - [Матеріали, materials]
parties side by side:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  parties: [Замовник|>Виконавець, '{3}|>{0}', 'IBAN {4}|>IBAN {1}', 'ЄДРПОУ {5}|>ЄДРПОУ {2}']
hryvnias and kopiykas:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', Гарантія на роботи 6 місяців
      або 10 000 км., 'Пеня за прострочення 0,10 % на день']
  title: Кошторис ремонту
  style: [' ', ',', ' ₴']
Russian work order:
  closing: ['Итого по заказ-наряду:|{total}', НДС не облагается]
  vat: none
  title: Заказ-наряд № 31
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Наименование|price:Цена|count:Норма|sum:Всего
  sections:
  - [Выполненные работы, labour, 'Итого работ:|{sum}']
  - [Расходная накладная, materials parts, 'Итого материалов:|{sum}']
  language: ru
  whole: true
---
BAS act:
  closing: ['>Всього:|{sum}', '>Сума ПДВ:|{vat}', '>Всього із ПДВ:|{total}', 'Всього найменувань {n},
      на суму {total} грн.', 'Місце складання: м. Львів']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  parties: [ЗАТВЕРДЖУЮ|>ЗАТВЕРДЖУЮ, 'Постачальник:|{0}', '|п/р {1} у банку АТ «Вигадбанк», МФО 322313',
    '|код за ЄДРПОУ {2}, тел. (044) 000-00-00', 'Покупець:|{3}', '|п/р {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault
      Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512', 'Договір:|№ 12 від 01.02.2027']
  columns: no:№|name:Найменування робіт, послуг|count:Кіл-сть|unit:Од.|price:Ціна без ПДВ|sum:Сума
    без ПДВ
delivery note:
  closing: ['>Разом без ПДВ|{net}', '>ПДВ 20 %|{vat}', '>Загальна сума з ПДВ|{total}', 'Всього на
      суму: {total}']
  title: Видаткова накладна № РН-12
  sections:
  - ['', parts materials]
  repeats: 5
  level: 1
labour alone:
  closing: ['Вартість наданих послуг становить {total} грн., без ПДВ.']
  vat: none
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  sections:
  - ['', labour]
dealer's order:
  closing: ['>Разом роботи|{labour}', '>Разом запчастини|{parts}', '>Разом матеріали|{materials}',
    '>Сума знижки|{discount}', '>Сума без ПДВ|{net}', '>ПДВ|{vat}', '>Сума з ПДВ|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  columns: code:Код|name:Опис|count:К-ть|price:Ціна|sum:Вартість
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  discount: 4
every column:
  closing: ['=name:Всього:|off:{off}|sum:{sum}|tax:{tax}|gross:{gross}', 'До сплати: {total} грн']
  columns: no:№ з/п|name:Назва|count:К-сть|price:Ціна|off:Знижка|sum:Сума без ПДВ|tax:Сума ПДВ|gross:Всього
  line_discount: 5
Russian act:
  closing: ['>Итого:|{sum}', '>Сумма НДС:|{vat}', '>Всего с учетом НДС:|{total}', 'Всего оказано услуг
      {n}, на сумму {total} грн.']
  title: Акт выполненных работ № 5
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Наименование|unit:Ед.|count:Кол-во|price:Цена без НДС|sum:Сумма без НДС
  language: ru
  repeats: 9
  page_end: [Страница 1]
Russian prepayment:
  closing: ['>Всего:|{total}', '>в т.ч. НДС (20%):|{vat}', '>Предоплата:|{prepaid}', '>Остаток к оплате:|{due}']
  vat: included
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Товар|count:Кол-во|price:Цена|sum:Сумма
  language: ru
  prepaid: 1500
discount and prepayment:
  closing: ['>Сума:|{sum}', '>Знижка 10 %:|({discount})', '>ПДВ 20%:|{vat}', '>Разом:|{total}', '>Аванс:|-{prepaid}',
    '>До оплати:|{due}']
  discount: 10
  prepaid: 2000
single tax:
  closing: ['>Разом:|{total}', 'Постачальник є платником єдиного податку 3 групи, 5%']
  vat: none
  columns: no:№|name:Що зроблено|sum:Ціна, грн
  style: ['', ',', '']
  whole: true
no numbers in rows:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  columns: name:Послуга / товар|count:Кількість|sum:Вартість
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  level: 0.5
purpose of payment:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', 'Призначення платежу: оплата за ремонт
      згідно з рахунком № 1207,', 'у т.ч. ПДВ {vat} грн.']
  vat: included
capitals:
  closing: ['УСЬОГО БЕЗ ПДВ|{net}', 'ПДВ (20%)|{vat}', 'УСЬОГО ДО СПЛАТИ|{total}']
  title: РАХУНОК-ФАКТУРА № 3
  sections:
  - ['РОБОТИ:', labour]
  - ['ЗАПАСНІ ЧАСТИНИ:', parts]
  - ['ЛАКОФАРБОВІ МАТЕРІАЛИ:', materials]
  style: [’, ., '']
  align: centre
estimate with paint:
  closing: [ОСТАТОЧНА КАЛЬКУЛЯЦІЯ, 'ВАРТІСТЬ РОБІТ|{labour}', 'ВАРТІСТЬ МАТЕРІАЛІВ|{materials}', 'ВАРТІСТЬ
      ЗАПЧАСТИН|{parts}', 'ВАРТІСТЬ РЕМОНТУ|{total}', 'В Т.Ч. ПДВ|{vat}']
  vat: included
  title: Калькуляція AudaPad № 12
  columns: 'code:|name:|count:|sum:'
  titled: false
  sections:
  - [ЗАПЧАСТИНИ, parts]
  - [РОБОТИ, labour]
  - [МАТЕРІАЛИ, materials]
  style: [' ', ., '']
dotted leaders:
  closing: ['Разом .............. {sum}', 'ПДВ .............. {vat}', 'До сплати .............. {total}']
  row: '{no}) {name} .............. {sum}'
signatures beside the totals:
  closing: ['Майстер: Вигаданий І. І.|>Разом:|{sum}', 'Гарантія 6 місяців|>ПДВ:|{vat}', 'М. П.|>Всього
      з ПДВ:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
VAT among the rows' titles:
  closing: ['>Всього з ПДВ|{total}', '>Сума без ПДВ|{net}', '>ПДВ|{vat}']
  vat: included
  columns: no:№|name:Назва|count:К-сть|price:Ціна з ПДВ|sum:Сума з ПДВ
nothing paid yet:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', '>Оплачено:|0,00', '>Залишок:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  repeats: 4
  turned: true
offer:
  closing: ['Загальна вартість: {total} грн', 'з урахуванням ПДВ 20% ({vat} грн)']
  vat: included
  title: Комерційна пропозиція на ремонт
subtotals with VAT inside:
  closing: ['Разом за нарядом:|{total}', 'у т. ч. ПДВ:|{vat}']
  vat: included
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [Роботи, labour, 'Разом робіт на суму:|{sum}', 'у т. ч. ПДВ:|{tax}']
  - [Деталі, parts materials, 'Разом деталей на суму:|{sum}', 'у т. ч. ПДВ:|{tax}']
exempt:
  closing: ['>Усього:|{total}', '>У т.ч. ПДВ:|не передбачено']
  vat: none
  style: [' ', ., ' грн.']
---
1C with a notice:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', 'Всього найменувань {n}, на суму {total}
      грн.', Двадцять тисяч гривень 00 копійок, 'У т.ч. ПДВ: Три тисячі гривень 33 копійки']
  vat: included
  title: Увага! Оплата цього рахунку означає погодження з умовами поставки.
  parties: [Рахунок на оплату № 71 від 03 лютого 2027 р., 'Постачальник:|{0}', '|п/р {1} у банку АТ
      «Вигадбанк», МФО 322313', '|код за ЄДРПОУ {2}, тел. (044) 000-00-00', 'Покупець:|{3}', '|п/р
      {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512']
  columns: no:№|code:Артикул|name:Товари (роботи, послуги)|count:Кіл-сть|unit:Од.|price:Ціна з ПДВ|sum:Сума
    з ПДВ
1C 7.7 with a discount:
  closing: ['>Знижка:|{discount}', '>Разом без ПДВ:|{net}', '>ПДВ:|{vat}', '>Всього з ПДВ:|{total}']
  title: Рахунок-фактура № СФ-0000042
  style: ['', ., '']
  discount: 5
act of handing over:
  closing: ['>Разом|{sum}', '>ПДВ, 20%|{vat}', '>Разом з ПДВ|{total}', Сторони претензій одна до одної
      не мають.]
  title: Акт приймання-передачі виконаних робіт
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  align: centre
  level: 0.5
Russian sections:
  closing: ['Итого без НДС|{net}', 'НДС|{vat}', 'Итого к оплате|{total}']
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Наименование|unit:Ед.|count:Кол-во|price:Цена без НДС|sum:Сумма без НДС
  sections:
  - [Работы, labour, 'Итого по работам|{sum}']
  - [Запчасти, parts, 'Итого по запчастям|{sum}']
  - [Материалы, materials, 'Итого по материалам|{sum}']
  language: ru
  style: [' ', ., '']
sole trader's act:
  closing: ['>Всього:|{total}', 'Загальна вартість робіт (послуг) без ПДВ складає {total} грн.']
  vat: none
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
long order:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  repeats: 7
  page_end: [Наряд ЗН-000412|>стор. 1, Підпис замовника]
discount column in hryvnias:
  closing: ['>Разом:|{total}', '>У т.ч. знижка:|{off}', '>У т.ч. ПДВ:|{vat}']
  vat: included
  columns: no:№|name:Найменування|count:К-сть|price:Ціна|off:Знижка, грн|sum:Сума
  line_discount: 8
price before the count:
  closing: ['>Всього:|{total}', '>Без ПДВ', 'Всього найменувань {n}, на суму {total} грн.']
  vat: none
  columns: no:№|name:Назва|price:Ціна|unit:Од.|count:К-сть|sum:Сума
  style: [' ', ',', ' грн']
  whole: true
a note after the sum:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  columns: no:№|name:Назва|count:К-сть|price:Ціна|sum:Сума|code:Код виконавця
half paid:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', '>Попередня оплата:|{prepaid}', '>Сума
      до сплати:|{due}']
  vat: included
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  prepaid: 5000
tax and gross by section:
  closing: ['Всього без ПДВ:|{net}', 'Всього ПДВ:|{vat}', 'Всього з ПДВ:|{total}']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ
  sections:
  - [Послуги, labour, '=name:Разом послуги|sum:{sum}|tax:{tax}|gross:{gross}']
  - [Запчастини, parts, '=name:Разом запчастини|sum:{sum}|tax:{tax}|gross:{gross}']
cashier's total:
  closing: ['До сплати:|{total} UAH', 'ПДВ 20%:|{vat} UAH', 'Дякуємо, що обрали нас!']
  vat: included
  style: [',', ., '']
estimate by an appraiser:
  closing: ['Вартість ремонтних робіт:|{labour}', 'Вартість необхідних матеріалів:|{materials}', 'Вартість
      запасних частин:|{parts}', 'Вартість відновлювального ремонту:|{total}']
  vat: none
  title: Калькуляція вартості ремонту
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
discount card:
  closing: ['>Всього:|{sum}', '>Знижка за карткою № 0012:|{discount}', '>Сума зі знижкою:|{total}',
    '>Без ПДВ']
  vat: none
  discount: 3
act twice, sideways:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
  copies: 2
  turned: true
lines without a grid:
  closing: ['Разом {sum} грн', 'ПДВ 20% {vat} грн', 'Всього {total} грн']
  sections:
  - ['Роботи:', labour]
  - ['Запчастини:', parts]
  row: '{no}. {name}, {count} {unit} по {price} грн - {sum} грн'
VAT's sum in the label:
  closing: ['>Всього, у т.ч. ПДВ {vat}:|{total}']
  vat: included
insured sum on top:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  parties: ['Постачальник:|{0}', '|п/р {1} у банку АТ «Вигадбанк», МФО 322313', '|код за ЄДРПОУ {2},
      тел. (044) 000-00-00', 'Покупець:|{3}', '|п/р {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault
      Megane 1.5 dCi, Євро 5, 2019 р.|Пробіг:|84 512', 'Страхова справа:|С-2027-14', 'Страхова сума:|800
      000,00']
taxable base:
  closing: ['>База оподаткування:|{net}', '>Сума ПДВ 20%:|{vat}', '>Разом до сплати:|{total}']
  level: 1
rounded down:
  closing: ['>Разом:|{sum}', '>Округлення:|{rounding}', '>Всього:|{total}']
  vat: none
  style: ['', ',', '']
  rounded: true
---
parts shop:
  closing: ['>Підсумок:|{sum}', '>ПДВ (20 %):|{vat}', '>Належить до сплати:|{total}']
  title: Рахунок № 4/27
  columns: no:N|code:Каталожний номер|name:Деталь|count:К-сть|price:Ціна|sum:Сума
  sections:
  - ['', parts]
body shop's estimate:
  closing: ['Орієнтовна вартість ремонту:|{total}']
  vat: none
  title: Попередній кошторис № 6
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  whole: true
act with a contract:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Роботи виконано повністю
      на суму {total} грн, в т.ч. ПДВ {vat} грн.']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
Russian invoice, VAT inside:
  closing: ['>Итого:|{total}', '>В том числе НДС:|{vat}', 'Всего наименований {n}, на сумму {total}
      грн.']
  vat: included
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|code:Артикул|name:Товары|count:Кол-во|unit:Ед.|price:Цена|sum:Сумма
  language: ru
  level: 1
Russian sole trader:
  closing: ['>Итого:|{total}', '>Без НДС']
  vat: none
  title: Счет-фактура № СФ-0000317 от 3 февраля 2027 г.
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: no:№|name:Наименование|unit:Ед.|count:Кол-во|price:Цена без НДС|sum:Сумма без НДС
  language: ru
  style: ['', ., '']
  align: left
order with hours:
  closing: ['Всього по роботах:|{labour}', 'Всього по запчастинах:|{parts}', 'Всього без ПДВ:|{net}',
    'ПДВ:|{vat}', 'Всього до сплати:|{total}']
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  columns: no:№|name:Назва|count:Норма часу|price:Вартість н/г|sum:Вартість
  sections:
  - [Роботи, labour]
  - [Запчастини, parts]
discount, VAT inside:
  closing: ['>Сума без знижки:|{sum}', '>Знижка:|{discount}', '>Всього:|{total}', '>У тому числі ПДВ:|{vat}',
    'Всього найменувань {n}, на суму {total} грн.']
  vat: included
  discount: 12
  repeats: 5
both discounts:
  closing: ['>Разом:|{sum}', '>Додаткова знижка 2%:|{discount}', '>ПДВ:|{vat}', '>До сплати:|{total}']
  columns: no:№|name:Назва|count:К-сть|price:Ціна|percent:Знижка, %|sum:Сума
  discount: 2
  line_discount: 10
paid in part:
  closing: ['>Всього:|{total}', '>Без ПДВ', 'Внесено:|{prepaid}', 'Борг клієнта:|{due}']
  vat: none
  title: Наряд-замовлення № ЗН-000412 від 03.02.2027
  prepaid: 1200
VAT by line, many pages:
  closing: ['=name:Усього|sum:{sum}|tax:{tax}|gross:{gross}', 'Всього найменувань {n}, на суму {total}
      грн.']
  columns: no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ
  repeats: 6
  level: 0.5
  page_end: ['=name:Разом на сторінці|sum:{sum}|tax:{tax}|gross:{gross}']
narrow spaces:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  title: Рахунок на оплату по замовленню № 19
  style: [ , ',', '']
units first:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}']
  vat: included
  columns: no:№|count:К-сть|unit:Од.|name:Опис|price:Ціна|sum:Разом
  align: centre
code for a number:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}']
  columns: code:Код|name:Найменування|count:Кількість|price:Ціна|sum:Сума
  sections:
  - [1. Роботи, labour, '>Разом:|{sum}']
  - [2. Матеріали, materials, '>Разом:|{sum}']
  - [3. Запасні частини, parts, '>Разом:|{sum}']
  whole: true
totals in a sentence:
  closing: ['Сума без ПДВ становить {net} грн, крім того ПДВ {vat} грн,', 'разом {total} грн.']
  title: АКТ надання послуг № 88 від 3 лютого 2027 р.
estimate in Russian:
  closing: ['ИТОГО РАБОТЫ ....|{labour}', 'ИТОГО МАТЕРИАЛЫ ....|{materials}', 'ИТОГО ЗАПЧАСТИ ....|{parts}',
    'СТОИМОСТЬ РЕМОНТА БЕЗ НДС ....|{net}', 'НДС 20.00 % ....|{vat}', 'СТОИМОСТЬ РЕМОНТА С НДС ....|{total}']
  title: РЕМОНТ-КАЛЬКУЛЯЦИЯ № 8
  parties: ['Поставщик|{0}', '|ЕГРПОУ {2}', '|Р/с {1}', 'Получатель|{3}', '|ЕГРПОУ {5}']
  columns: 'code:|name:|sum:'
  titled: false
  sections:
  - [З А П Ч А С Т И, parts]
  - [Р А Б О Т Ы, labour]
  - [МАТЕРИАЛЫ, materials]
  language: ru
details in the footer:
  closing: ['>Всього:|{total}', '>У тому числі ПДВ:|{vat}', '', 'Реквізити постачальника:', '{0},
      ЄДРПОУ {2}', 'IBAN {1}']
  vat: included
  parties: ['Покупець:|{3}', '|п/р {4}, код за ЄДРПОУ {5}', 'Автомобіль:|Renault Megane 1.5 dCi, Євро
      5, 2019 р.|Пробіг:|84 512']
due date:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Сплатити до 10.02.2027:|{total}']
insurer's share:
  closing: ['>Разом:|{sum}', '>Сума ПДВ:|{vat}', '>Усього з ПДВ:|{total}', 'Франшиза (сплачує клієнт):|{prepaid}',
    'Сума страхового відшкодування:|{due}']
  prepaid: 2000
no titles:
  closing: ['Разом|{total}']
  vat: none
  titled: false
VAT rate in its own cell:
  closing: ['>Разом|{sum}', '>ПДВ|20%|{vat}', '>Всього|{total}']
  sections:
  - [Виконані роботи, labour, '>Разом за роботи:|{sum}']
  - [Запчастини та матеріали, materials parts, '>Разом за запчастини та матеріали:|{sum}']
---
no tax, in brackets:
  closing: ['>Разом:|{total}', '>Без податку (ПДВ)|-']
  vat: none
a wrapped title that names parts:
  closing: ['>Разом:|{sum}', '>ПДВ:|{vat}', '>До сплати:|{total}']
  columns: no:Поз.|code:Деталь, операція|name:Опис|count:К-ть|price:Ціна|sum:Сума
the price of an hour in the summary:
  closing: ['ЗАПЧАСТИНИ|{parts}', 'ВАРТІСТЬ РОБІТ|98 РП X 700.00 UAH/ГОД|{labour}', 'МАТЕРІАЛИ|{materials}',
    'ВАРТІСТЬ РЕМОНТУ БЕЗ ПДВ|{net}', 'ПДВ 20.00 %|{vat}', 'ВАРТІСТЬ РЕМОНТУ З ПДВ|{total}']
  style: [' ', ., '']
a preamble that ends like a heading:
  closing: ['>Всього:|{total}']
  vat: none
  sections:
  - ['-Ми, що нижче підписалися, склали цей акт про те, що на підставі договору № 15', '']
  - [виконано такі роботи, labour materials parts]
two columns of whole hryvnias:
  closing: ['>Загалом:|{total}']
  vat: none
  columns: name:Найменування|sum:Вартість
  whole: true
the summary before the lines:
  closing: []
  vat: included
  parties: ['Постачальник:|{0}', '|п/р {1}, ЄДРПОУ {2}', '', 'Разом:|{total}', 'У т.ч. ПДВ:|{vat}']
a table of VAT:
  closing: ['Ставка ПДВ|База оподаткування|Сума ПДВ|Разом', '20%|{net}|{vat}|{total}']
a discount, then the total without VAT:
  closing: ['>Сума|{sum}', '>Знижка (10%)|-{discount}', '>Всього до сплати без ПДВ|{total}']
  vat: none
  discount: 10
