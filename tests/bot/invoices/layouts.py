"""Ways in which workshops print invoices, as a model wrote them, in batches."""

from tests.bot.invoices.printing import PARTIES, Layout

ON_TOP = (">Разом:|{sum}", ">Сума ПДВ:|{vat}", ">Усього з ПДВ:|{total}")
INCLUDED = (">Всього:|{total}", ">У тому числі ПДВ:|{vat}")
NO_VAT = (">Всього:|{total}", ">Без ПДВ")
COUNTED = "Всього найменувань {n}, на суму {total} грн."
ACT = "АКТ надання послуг № 88 від 3 лютого 2027 р."
ORDER = "Наряд-замовлення № ЗН-000412 від 03.02.2027"
TAXED = "no:№|name:Товар|count:К-сть|price:Ціна без ПДВ|sum:Сума без ПДВ|tax:ПДВ|gross:Сума з ПДВ"
TWO = (
    ("Виконані роботи", "labour", ">Разом за роботи:|{sum}"),
    ("Запчастини та матеріали", "materials parts", ">Разом за запчастини та матеріали:|{sum}"),
)
THREE = (
    ("1. Роботи", "labour", ">Разом:|{sum}"),
    ("2. Матеріали", "materials", ">Разом:|{sum}"),
    ("3. Запасні частини", "parts", ">Разом:|{sum}"),
)
RUSSIAN = {
    "language": "ru",
    "title": "Счет-фактура № СФ-0000317 от 3 февраля 2027 г.",
    "parties": ("Поставщик|{0}", "|ЕГРПОУ {2}", "|Р/с {1}", "Получатель|{3}", "|ЕГРПОУ {5}"),
    "columns": "no:№|name:Наименование|unit:Ед.|count:Кол-во|price:Цена без НДС|sum:Сумма без НДС",
}

FIRST = {
    "1C 8": Layout((*ON_TOP, COUNTED, "У т.ч. ПДВ: {vat} грн")),
    "1C 7.7": Layout(
        (">Разом без ПДВ:|{net}", ">ПДВ:|{vat}", ">Всього з ПДВ:|{total}", "ПДВ: {vat} грн."),
        style=("'", ".", ""),
    ),
    "included": Layout((*INCLUDED, COUNTED), "included", style=("\xa0", ",", "")),
    "sole trader": Layout((*NO_VAT, "Не є платником ПДВ"), "none", style=("", ",", "")),
    "whole hryvnias": Layout((">До сплати:|{total} грн",), "none", whole=True),
    "act in a sentence": Layout(
        (*ON_TOP, "Загальна вартість робіт (послуг) склала без ПДВ {net} грн, ПДВ {vat} грн,",
         "загальна вартість робіт (послуг) із ПДВ {total} грн."),
        title=ACT,
    ),
    "VAT by line": Layout(("=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}",), columns=TAXED),
    "work order": Layout(ON_TOP, title=ORDER, sections=TWO, level=0.5),
    "plain subtotals": Layout(INCLUDED, "included", title=ORDER, sections=THREE, level=1),
    "Russian": Layout((">Итого без НДС:|{net}", ">НДС 20%:|{vat}", ">Всего с НДС:|{total}"), **RUSSIAN),
    "pages": Layout(ON_TOP, repeats=8, page_end=(">Разом по сторінці:|{sum}", "Сторінка 1 з 3")),
    "discount, then VAT": Layout(
        (">Разом:|{sum}", ">Знижка 7%:|-{discount}", ">Разом зі знижкою:|{base}", *ON_TOP[1:]),
        discount=7,
    ),
    "discount by line": Layout(
        ("=name:Разом|before:{before}|off:{off}|sum:{sum}", *ON_TOP[1:]),
        columns="no:№|name:Товар|count:К-сть|price:Ціна|before:Сума без знижки|off:Знижка|sum:Сума",
        line_discount=10,
    ),
    "prepayment": Layout((*ON_TOP, ">Передоплата:|{prepaid}", ">До сплати:|{due}"), prepaid=3000),
    "sum first": Layout(
        INCLUDED, "included", columns="no:№|code:Артикул|name:Назва|sum:Сума|price:Ціна|count:К-сть"
    ),
    "English numbers": Layout(ON_TOP, style=(",", ".", ""), align="centre"),
    "currency in cells": Layout(INCLUDED, "included", style=(" ", ",", " грн"), align="left"),
    "estimate": Layout(
        ("ВСЬОГО ЗАПЧАСТИНИ ........|{parts}", "ВСЬОГО РОБОТИ ........|{labour}",
         "ВСЬОГО МАТЕРІАЛИ ........|{materials}", "ВАРТІСТЬ РЕМОНТУ БЕЗ ПДВ ....|{net}",
         "ПДВ 20.00 % ....|{vat}", "ВАРТІСТЬ РЕМОНТУ З ПДВ ....|{total}"),
        title="РЕМОНТНА КАЛЬКУЛЯЦІЯ № 5521",
        columns="code:|name:|sum:",
        titled=False,
        sections=(("З А П Ч А С Т И Н И", "parts"), ("Р О Б О Т И", "labour"), ("МАТЕРІАЛИ", "materials")),
        style=(" ", ".", ""),
    ),
    "typed list": Layout(
        ("Всього до сплати: {total} грн, без ПДВ.",), "none",
        row="{no}. {name} — {count} {unit} × {price} = {sum} грн",
    ),
    "on its side": Layout(ON_TOP, turned=True),
}  # fmt: skip

SECOND = {
    "payment order on top": Layout(
        (*ON_TOP, COUNTED),
        title="Зразок заповнення платіжного доручення",
        parties=("Одержувач|{0}", "Код|{2}|>КРЕДИТ рах. №", "Банк одержувача|>{1}",
                 "АТ «Вигадбанк»|Код банку|322313", "Рахунок на оплату № 15 від 03.02.2027", *PARTIES),
    ),
    "act with signatures": Layout(
        (*ON_TOP, "Загальна вартість робіт (послуг) склала без ПДВ Сорок тисяч гривень 00 копійок,",
         "ПДВ Вісім тисяч гривень 00 копійок.", "Замовник претензій по об'єму та якості не має.",
         "Від Виконавця|>Від Замовника", "{0},|>{3},", "код за ЄДРПОУ {2},|>код за ЄДРПОУ {5},",
         "{1}|>{4}"),
        title=ACT, parties=("Виконавцем були виконані такі роботи (надані такі послуги):",),
    ),
    "letterhead": Layout(
        INCLUDED, "included", title="{0}",
        parties=("ЄДРПОУ {2}, IBAN {1}", ORDER, "Клієнт:|{3}, ЄДРПОУ {5}", "Вартість нормо-години:|700,00",
                 "Об'єм двигуна|1,60|Рік|2019"),
    ),
    "VAT under each section": Layout(
        (">Всього до сплати:|{total}",), columns=TAXED,
        sections=(("Роботи", "labour", "=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}"),
                  ("Товари", "materials parts", "=name:Разом|sum:{sum}|tax:{tax}|gross:{gross}")),
    ),
    "one line of totals": Layout(("Разом: {sum} грн; ПДВ 20%: {vat} грн; до сплати: {total} грн",)),
    "VAT in brackets": Layout(("Всього до сплати {total} грн (в т.ч. ПДВ 20% - {vat} грн)",), "included"),
    "VAT by its rate alone": Layout((">Всього з ПДВ 20%:|{total}",), "included"),
    "totals side by side": Layout(("Сума без ПДВ|Сума ПДВ|Всього з ПДВ", "{net}|{vat}|{total}")),
    "rounded": Layout((*ON_TOP[:2], ">Заокруглення:|{rounding}", ">До сплати:|{total}"), rounded=True),
    "only the balance": Layout(
        (*ON_TOP[:2], ">Сплачено авансом 01.02.2027:|{prepaid}", ">Залишок до сплати:|{due}"), prepaid=2500
    ),
    "deductible": Layout(
        (*INCLUDED, ">Франшиза:|{prepaid}", ">До сплати страховою компанією:|{due}"), "included", prepaid=1000
    ),
    "discount in per cent by line": Layout(
        (*INCLUDED, ">Ваша знижка склала:|{off}"), "included", line_discount=15,
        columns="no:№|name:Назва|count:К-сть|price:Ціна|percent:Знижка %|sum:Сума",
    ),
    "Russian, with a discount": Layout(
        (">Сумма без скидки:|{sum}", ">Скидка:|{discount}", ">Итого к оплате:|{total}", ">В том числе НДС:|{vat}"),
        "included", discount=3, **RUSSIAN | {"columns": "no:№|name:Товары (работы)|count:Кол.|price:Цена|sum:Сумма"},
    ),
    "two copies": Layout(ON_TOP, title=ACT, copies=2),
    "advice after the total": Layout(
        (*INCLUDED, "Рекомендації:", "1|Заміна гальмівних колодок|1|1 450,00"), "included", title=ORDER
    ),
    "small print": Layout(
        (*ON_TOP, "Зберігання автомобіля понад 3 доби коштує 150,00 грн за добу.",
         "Еквівалент за курсом НБУ 48,00: {euros} EUR", "Рахунок дійсний до 10.02.2027"),
    ),
    "headings inside one table": Layout(
        ON_TOP, sections=(("Послуги", "labour"), ("-Товари", "materials parts")), style=(".", ",", ""),
    ),
    "dash for a comma": Layout(NO_VAT, "none", style=("", "-", "")),
    "carried over": Layout(
        INCLUDED, "included", repeats=6, level=0.5, page_end=(">Перенесення:|{sum}", "Аркуш|1"),
        columns="name:Найменування робіт, запчастин|code:Код|unit:Од. вим.|price:Ціна з ПДВ, грн|count:Кількість|sum:Сума з ПДВ, грн",
    ),
    "summary of sections": Layout(
        ("Підсумок", "Роботи:|{labour}", "Матеріали:|{materials}", "Запчастини:|{parts}",
         "Податок на додану вартість (20%):|{vat}", "Загальна вартість замовлення:|{total}"),
        title=ORDER, sections=THREE, whole=True,
    ),
}  # fmt: skip

THIRD = {
    "VAT column, no VAT row": Layout((">Разом з ПДВ:|{gross}",), columns=TAXED),
    "net lines, VAT column": Layout(
        ("=name:Разом|sum:{sum}|tax:{tax}", ">Всього до оплати:|{total}"), columns=TAXED.rpartition("|")[0]
    ),
    "numbered columns": Layout(
        ON_TOP, titled=False,
        sections=(("№|Перелік|Обсяг|Міра|Тариф|Нараховано", "labour materials parts"),),
    ),
    "till slip": Layout(
        ("СУМА|{total}", "ПДВ А 20,00%|{vat}", "БЕЗГОТІВКОВА|{total}"), "included",
        title="ТОВАРНИЙ ЧЕК № 4410", row="{name}|{count} x {price}|{sum} А",
    ),
    "paid in full": Layout((*INCLUDED, ">Сплачено:|{total}", ">Борг:|0,00"), "included", title=ORDER),
    "prepayment, then the total again": Layout(
        (*ON_TOP, "Отримано передоплату: {prepaid} грн", "Доплатити: {due} грн", COUNTED), prepaid=4000
    ),
    "zero VAT and discount": Layout(
        (">Разом:|{sum}", ">Знижка:|0,00", ">ПДВ:|0,00", ">Всього з ПДВ:|{total}"), "none"
    ),
    "a dash for VAT": Layout((">Разом без ПДВ:|{sum}", ">ПДВ:|—", ">Всього:|{total}"), "none"),
    "VAT before the total": Layout(
        (">Вартість без ПДВ|{net}", ">20% ПДВ|{vat}", ">РАЗОМ ДО СПЛАТИ, ГРН|{total}"), "included"
    ),
    "total on top too": Layout(INCLUDED, "included", parties=(*PARTIES, "Сума до сплати: {total} грн")),
    "English": Layout(
        (">Subtotal|{sum}", ">VAT 20%|{vat}", ">Total due, UAH|{total}"), title="Invoice No. 77",
        columns="no:#|name:Description|count:Qty|price:Unit price|sum:Amount", style=(",", ".", ""),
    ),
    "two languages": Layout(
        (">Разом / Subtotal:|{sum}", ">ПДВ / VAT:|{vat}", ">Всього / Total:|{total}"),
        title="Рахунок / Invoice № 9",
    ),
    "discount after VAT": Layout(
        (">Всього з ПДВ:|{sum}", ">Знижка постійного клієнта (5%):|{discount}", ">До сплати:|{total}",
         ">з них ПДВ:|{vat}"), "included", discount=5, sections=TWO,
    ),
    "no colon, no grouping": Layout(
        ("Всього по наряду {sum}", "Крім того ПДВ {vat}", "Всього по наряду з ПДВ {total}"),
        title=ORDER, style=("", ".", ""), sections=THREE, repeats=3,
    ),
    "ruled with bars": Layout(
        ("¦ Разом ¦ {sum} ¦", "¦ ПДВ ¦ {vat} ¦", "¦ Всього ¦ {total} ¦"),
        row="¦ {no} ¦ {name} ¦ {count} ¦ {price} ¦ {sum} ¦",
    ),
    "hours in the subtotal": Layout(
        ON_TOP, title=ORDER,
        sections=(("Перелік виконаних робіт", "labour", "=name:Всього робіт|count:12,40|sum:{sum}"),
                  ("Видаткова накладна до наряду", "materials parts", "=name:Всього товарів|count:9|sum:{sum}")),
    ),
    "the customer's own parts": Layout(
        INCLUDED, "included", title=ORDER,
        sections=(("Роботи", "labour", "Запчастини замовника", "1|Фільтр салону|1|шт", "2|Щітки|2|шт"),
                  ("Матеріали", "materials")),
    ),
    "parties side by side": Layout(
        ON_TOP, parties=("Замовник|>Виконавець", "{3}|>{0}", "IBAN {4}|>IBAN {1}", "ЄДРПОУ {5}|>ЄДРПОУ {2}"),
    ),
    "hryvnias and kopiykas": Layout(
        (*ON_TOP, "Гарантія на роботи 6 місяців або 10 000 км.", "Пеня за прострочення 0,10 % на день"),
        title="Кошторис ремонту", style=(" ", ",", " ₴"),
    ),
    "Russian work order": Layout(
        ("Итого по заказ-наряду:|{total}", "НДС не облагается"), "none", whole=True,
        **RUSSIAN | {"title": "Заказ-наряд № 31", "columns": "no:№|name:Наименование|price:Цена|count:Норма|sum:Всего"},
        sections=(("Выполненные работы", "labour", "Итого работ:|{sum}"),
                  ("Расходная накладная", "materials parts", "Итого материалов:|{sum}")),
    ),
}  # fmt: skip

FOURTH = {
    "BAS act": Layout(
        (">Всього:|{sum}", ">Сума ПДВ:|{vat}", ">Всього із ПДВ:|{total}", COUNTED, "Місце складання: м. Львів"),
        title=ACT, parties=("ЗАТВЕРДЖУЮ|>ЗАТВЕРДЖУЮ", *PARTIES, "Договір:|№ 12 від 01.02.2027"),
        columns="no:№|name:Найменування робіт, послуг|count:Кіл-сть|unit:Од.|price:Ціна без ПДВ|sum:Сума без ПДВ",
    ),
    "delivery note": Layout(
        (">Разом без ПДВ|{net}", ">ПДВ 20 %|{vat}", ">Загальна сума з ПДВ|{total}", "Всього на суму: {total}"),
        title="Видаткова накладна № РН-12", sections=(("", "parts materials"),), level=1, repeats=5,
    ),
    "labour alone": Layout(
        ("Вартість наданих послуг становить {total} грн., без ПДВ.",), "none", title=ACT,
        sections=(("", "labour"),),
    ),
    "dealer's order": Layout(
        (">Разом роботи|{labour}", ">Разом запчастини|{parts}", ">Разом матеріали|{materials}",
         ">Сума знижки|{discount}", ">Сума без ПДВ|{net}", ">ПДВ|{vat}", ">Сума з ПДВ|{total}"),
        title=ORDER, sections=THREE, discount=4, columns="code:Код|name:Опис|count:К-ть|price:Ціна|sum:Вартість",
    ),
    "every column": Layout(
        ("=name:Всього:|off:{off}|sum:{sum}|tax:{tax}|gross:{gross}", "До сплати: {total} грн"), line_discount=5,
        columns="no:№ з/п|name:Назва|count:К-сть|price:Ціна|off:Знижка|sum:Сума без ПДВ|tax:Сума ПДВ|gross:Всього",
    ),
    "Russian act": Layout(
        (">Итого:|{sum}", ">Сумма НДС:|{vat}", ">Всего с учетом НДС:|{total}", "Всего оказано услуг {n}, на сумму {total} грн."),
        **RUSSIAN | {"title": "Акт выполненных работ № 5"}, repeats=9, page_end=("Страница 1",),
    ),
    "Russian prepayment": Layout(
        (">Всего:|{total}", ">в т.ч. НДС (20%):|{vat}", ">Предоплата:|{prepaid}", ">Остаток к оплате:|{due}"),
        "included", prepaid=1500, **RUSSIAN | {"columns": "no:№|name:Товар|count:Кол-во|price:Цена|sum:Сумма"},
    ),
    "discount and prepayment": Layout(
        (">Сума:|{sum}", ">Знижка 10 %:|({discount})", ">ПДВ 20%:|{vat}", ">Разом:|{total}", ">Аванс:|-{prepaid}",
         ">До оплати:|{due}"), discount=10, prepaid=2000,
    ),
    "single tax": Layout(
        (">Разом:|{total}", "Постачальник є платником єдиного податку 3 групи, 5%"), "none", whole=True,
        columns="no:№|name:Що зроблено|sum:Ціна, грн", style=("", ",", ""),
    ),
    "no numbers in rows": Layout(
        INCLUDED, "included", columns="name:Послуга / товар|count:Кількість|sum:Вартість", sections=TWO, level=0.5
    ),
    "purpose of payment": Layout(
        (*INCLUDED, "Призначення платежу: оплата за ремонт згідно з рахунком № 1207,", "у т.ч. ПДВ {vat} грн."),
        "included",
    ),
    "capitals": Layout(
        ("УСЬОГО БЕЗ ПДВ|{net}", "ПДВ (20%)|{vat}", "УСЬОГО ДО СПЛАТИ|{total}"), title="РАХУНОК-ФАКТУРА № 3",
        sections=(("РОБОТИ:", "labour"), ("ЗАПАСНІ ЧАСТИНИ:", "parts"), ("ЛАКОФАРБОВІ МАТЕРІАЛИ:", "materials")),
        style=("’", ".", ""), align="centre",
    ),
    "estimate with paint": Layout(
        ("ОСТАТОЧНА КАЛЬКУЛЯЦІЯ", "ВАРТІСТЬ РОБІТ|{labour}", "ВАРТІСТЬ МАТЕРІАЛІВ|{materials}",
         "ВАРТІСТЬ ЗАПЧАСТИН|{parts}", "ВАРТІСТЬ РЕМОНТУ|{total}", "В Т.Ч. ПДВ|{vat}"),
        "included", title="Калькуляція AudaPad № 12", titled=False, columns="code:|name:|count:|sum:",
        sections=(("ЗАПЧАСТИНИ", "parts"), ("РОБОТИ", "labour"), ("МАТЕРІАЛИ", "materials")), style=(" ", ".", ""),
    ),
    "dotted leaders": Layout(
        ("Разом .............. {sum}", "ПДВ .............. {vat}", "До сплати .............. {total}"),
        row="{no}) {name} .............. {sum}",
    ),
    "signatures beside the totals": Layout(
        ("Майстер: Вигаданий І. І.|>Разом:|{sum}", "Гарантія 6 місяців|>ПДВ:|{vat}", "М. П.|>Всього з ПДВ:|{total}"),
        title=ORDER,
    ),
    "VAT among the rows' titles": Layout(
        (">Всього з ПДВ|{total}", ">Сума без ПДВ|{net}", ">ПДВ|{vat}"), "included",
        columns="no:№|name:Назва|count:К-сть|price:Ціна з ПДВ|sum:Сума з ПДВ",
    ),
    "nothing paid yet": Layout(
        (*ON_TOP, ">Оплачено:|0,00", ">Залишок:|{total}"), title=ORDER, sections=TWO, repeats=4, turned=True
    ),
    "offer": Layout(
        ("Загальна вартість: {total} грн", "з урахуванням ПДВ 20% ({vat} грн)"), "included",
        title="Комерційна пропозиція на ремонт",
    ),
    "subtotals with VAT inside": Layout(
        ("Разом за нарядом:|{total}", "у т. ч. ПДВ:|{vat}"), "included", title=ORDER,
        sections=(("Роботи", "labour", "Разом робіт на суму:|{sum}", "у т. ч. ПДВ:|{tax}"),
                  ("Деталі", "parts materials", "Разом деталей на суму:|{sum}", "у т. ч. ПДВ:|{tax}")),
    ),
    "exempt": Layout((">Усього:|{total}", ">У т.ч. ПДВ:|не передбачено"), "none", style=(" ", ".", " грн.")),
}  # fmt: skip

FIFTH = {
    "1C with a notice": Layout(
        (*INCLUDED, COUNTED, "Двадцять тисяч гривень 00 копійок", "У т.ч. ПДВ: Три тисячі гривень 33 копійки"),
        "included", title="Увага! Оплата цього рахунку означає погодження з умовами поставки.",
        parties=("Рахунок на оплату № 71 від 03 лютого 2027 р.", *PARTIES),
        columns="no:№|code:Артикул|name:Товари (роботи, послуги)|count:Кіл-сть|unit:Од.|price:Ціна з ПДВ|sum:Сума з ПДВ",
    ),
    "1C 7.7 with a discount": Layout(
        (">Знижка:|{discount}", ">Разом без ПДВ:|{net}", ">ПДВ:|{vat}", ">Всього з ПДВ:|{total}"), discount=5,
        title="Рахунок-фактура № СФ-0000042", style=("", ".", ""),
    ),
    "act of handing over": Layout(
        (">Разом|{sum}", ">ПДВ, 20%|{vat}", ">Разом з ПДВ|{total}", "Сторони претензій одна до одної не мають."),
        title="Акт приймання-передачі виконаних робіт", sections=THREE, level=0.5, align="centre",
    ),
    "Russian sections": Layout(
        ("Итого без НДС|{net}", "НДС|{vat}", "Итого к оплате|{total}"), **RUSSIAN, style=(" ", ".", ""),
        sections=(("Работы", "labour", "Итого по работам|{sum}"), ("Запчасти", "parts", "Итого по запчастям|{sum}"),
                  ("Материалы", "materials", "Итого по материалам|{sum}")),
    ),
    "sole trader's act": Layout(
        (">Всього:|{total}", "Загальна вартість робіт (послуг) без ПДВ складає {total} грн."), "none", title=ACT
    ),
    "long order": Layout(
        ON_TOP, title=ORDER, sections=THREE, repeats=7, page_end=("Наряд ЗН-000412|>стор. 1", "Підпис замовника")
    ),
    "discount column in hryvnias": Layout(
        (">Разом:|{total}", ">У т.ч. знижка:|{off}", ">У т.ч. ПДВ:|{vat}"), "included", line_discount=8,
        columns="no:№|name:Найменування|count:К-сть|price:Ціна|off:Знижка, грн|sum:Сума",
    ),
    "price before the count": Layout(
        (*NO_VAT, COUNTED), "none", columns="no:№|name:Назва|price:Ціна|unit:Од.|count:К-сть|sum:Сума", whole=True,
        style=(" ", ",", " грн"),
    ),
    "a note after the sum": Layout(
        INCLUDED, "included", columns="no:№|name:Назва|count:К-сть|price:Ціна|sum:Сума|code:Код виконавця"
    ),
    "half paid": Layout(
        (*INCLUDED, ">Попередня оплата:|{prepaid}", ">Сума до сплати:|{due}"), "included", prepaid=5000, sections=TWO
    ),
    "tax and gross by section": Layout(
        ("Всього без ПДВ:|{net}", "Всього ПДВ:|{vat}", "Всього з ПДВ:|{total}"), columns=TAXED, sections=(
            ("Послуги", "labour", "=name:Разом послуги|sum:{sum}|tax:{tax}|gross:{gross}"),
            ("Запчастини", "parts", "=name:Разом запчастини|sum:{sum}|tax:{tax}|gross:{gross}")),
    ),
    "cashier's total": Layout(
        ("До сплати:|{total} UAH", "ПДВ 20%:|{vat} UAH", "Дякуємо, що обрали нас!"), "included", style=(",", ".", "")
    ),
    "estimate by an appraiser": Layout(
        ("Вартість ремонтних робіт:|{labour}", "Вартість необхідних матеріалів:|{materials}",
         "Вартість запасних частин:|{parts}", "Вартість відновлювального ремонту:|{total}"),
        "none", title="Калькуляція вартості ремонту", sections=THREE,
    ),
    "discount card": Layout(
        (">Всього:|{sum}", ">Знижка за карткою № 0012:|{discount}", ">Сума зі знижкою:|{total}", ">Без ПДВ"),
        "none", discount=3,
    ),
    "act twice, sideways": Layout(INCLUDED, "included", title=ACT, copies=2, turned=True, sections=TWO),
    "lines without a grid": Layout(
        ("Разом {sum} грн", "ПДВ 20% {vat} грн", "Всього {total} грн"),
        row="{no}. {name}, {count} {unit} по {price} грн - {sum} грн", sections=(("Роботи:", "labour"), ("Запчастини:", "parts")),
    ),
    "VAT's sum in the label": Layout((">Всього, у т.ч. ПДВ {vat}:|{total}",), "included"),
    "insured sum on top": Layout(
        ON_TOP, parties=(*PARTIES, "Страхова справа:|С-2027-14", "Страхова сума:|800 000,00")
    ),
    "taxable base": Layout(
        (">База оподаткування:|{net}", ">Сума ПДВ 20%:|{vat}", ">Разом до сплати:|{total}"), level=1
    ),
    "rounded down": Layout(
        (">Разом:|{sum}", ">Округлення:|{rounding}", ">Всього:|{total}"), "none", rounded=True, style=("", ",", "")
    ),
}  # fmt: skip

SIXTH = {
    "parts shop": Layout(
        (">Підсумок:|{sum}", ">ПДВ (20 %):|{vat}", ">Належить до сплати:|{total}"), title="Рахунок № 4/27",
        columns="no:N|code:Каталожний номер|name:Деталь|count:К-сть|price:Ціна|sum:Сума", sections=(("", "parts"),),
    ),
    "body shop's estimate": Layout(
        ("Орієнтовна вартість ремонту:|{total}",), "none", title="Попередній кошторис № 6", sections=THREE, whole=True
    ),
    "act with a contract": Layout(
        (*ON_TOP, "Роботи виконано повністю на суму {total} грн, в т.ч. ПДВ {vat} грн."), title=ACT, sections=TWO
    ),
    "Russian invoice, VAT inside": Layout(
        (">Итого:|{total}", ">В том числе НДС:|{vat}", "Всего наименований {n}, на сумму {total} грн."), "included",
        **RUSSIAN | {"columns": "no:№|code:Артикул|name:Товары|count:Кол-во|unit:Ед.|price:Цена|sum:Сумма"}, level=1,
    ),
    "Russian sole trader": Layout(
        (">Итого:|{total}", ">Без НДС"), "none", **RUSSIAN, style=("", ".", ""), align="left"
    ),
    "order with hours": Layout(
        ("Всього по роботах:|{labour}", "Всього по запчастинах:|{parts}", "Всього без ПДВ:|{net}", "ПДВ:|{vat}",
         "Всього до сплати:|{total}"), title=ORDER, sections=(("Роботи", "labour"), ("Запчастини", "parts")),
        columns="no:№|name:Назва|count:Норма часу|price:Вартість н/г|sum:Вартість",
    ),
    "discount, VAT inside": Layout(
        (">Сума без знижки:|{sum}", ">Знижка:|{discount}", ">Всього:|{total}", ">У тому числі ПДВ:|{vat}", COUNTED),
        "included", discount=12, repeats=5,
    ),
    "both discounts": Layout(
        (">Разом:|{sum}", ">Додаткова знижка 2%:|{discount}", ">ПДВ:|{vat}", ">До сплати:|{total}"), discount=2,
        line_discount=10, columns="no:№|name:Назва|count:К-сть|price:Ціна|percent:Знижка, %|sum:Сума",
    ),
    "paid in part": Layout(
        (*NO_VAT, "Внесено:|{prepaid}", "Борг клієнта:|{due}"), "none", prepaid=1200, title=ORDER
    ),
    "VAT by line, many pages": Layout(
        ("=name:Усього|sum:{sum}|tax:{tax}|gross:{gross}", COUNTED), columns=TAXED, repeats=6, level=0.5,
        page_end=("=name:Разом на сторінці|sum:{sum}|tax:{tax}|gross:{gross}",),
    ),
    "narrow spaces": Layout(ON_TOP, style=("\u2009", ",", ""), title="Рахунок на оплату по замовленню № 19"),
    "units first": Layout(
        INCLUDED, "included", columns="no:№|count:К-сть|unit:Од.|name:Опис|price:Ціна|sum:Разом", align="centre"
    ),
    "code for a number": Layout(
        ON_TOP, columns="code:Код|name:Найменування|count:Кількість|price:Ціна|sum:Сума", sections=THREE, whole=True
    ),
    "totals in a sentence": Layout(
        ("Сума без ПДВ становить {net} грн, крім того ПДВ {vat} грн,", "разом {total} грн."), title=ACT
    ),
    "estimate in Russian": Layout(
        ("ИТОГО РАБОТЫ ....|{labour}", "ИТОГО МАТЕРИАЛЫ ....|{materials}", "ИТОГО ЗАПЧАСТИ ....|{parts}",
         "СТОИМОСТЬ РЕМОНТА БЕЗ НДС ....|{net}", "НДС 20.00 % ....|{vat}", "СТОИМОСТЬ РЕМОНТА С НДС ....|{total}"),
        **RUSSIAN | {"title": "РЕМОНТ-КАЛЬКУЛЯЦИЯ № 8", "columns": "code:|name:|sum:"}, titled=False,
        sections=(("З А П Ч А С Т И", "parts"), ("Р А Б О Т Ы", "labour"), ("МАТЕРИАЛЫ", "materials")),
    ),
    "details in the footer": Layout(
        (*INCLUDED, "", "Реквізити постачальника:", "{0}, ЄДРПОУ {2}", "IBAN {1}"), "included", parties=PARTIES[3:]
    ),
    "due date": Layout((*ON_TOP[:2], ">Сплатити до 10.02.2027:|{total}")),
    "insurer's share": Layout(
        (*ON_TOP, "Франшиза (сплачує клієнт):|{prepaid}", "Сума страхового відшкодування:|{due}"), prepaid=2000
    ),
    "no titles": Layout(("Разом|{total}",), "none", titled=False),
    "VAT rate in its own cell": Layout((">Разом|{sum}", ">ПДВ|20%|{vat}", ">Всього|{total}"), sections=TWO),
}  # fmt: skip

BATCHES = [FIRST, SECOND, THIRD, FOURTH, FIFTH, SIXTH]
