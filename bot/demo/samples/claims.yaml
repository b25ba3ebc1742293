# The claims that the demo starts with, oldest first. Everyone and every number is invented.
# Each policy has the terms of the first row of policies.csv. A move is made on each following day.
colleague: Ірина Показова
claims:
  - policy: {number: 060-26-000901, holder: Вигаданий Тарас Миколайович, phone: "+380670000901", make_model: Toyota Corolla, plate: AI1901KT}
    days_ago: 24
    report: {risk: accident, place: "Київ, вул. Антоновича", description: "На світлофорі в мене в’їхали ззаду"}
    repair: {labour: 9000, materials: 3500, parts: 21000}
    account: {iban: UA933223130000026000000000001, tax_id: "3000010010"}
    moves: [send, complete, approve, pay]

  - policy: {number: 060-26-000902, holder: Макетна Софія Андріївна, phone: "+380670000902", make_model: Volkswagen Golf, plate: BC1902KT}
    days_ago: 9
    report: {risk: accident, place: "Львів, вул. Зелена", description: "Не розминулися у дворі, пошкоджено двері"}
    repair: {labour: 7000, materials: 4000, parts: 15000}
    account: {iban: UA663223130000026000000000002, tax_id: "3000020015"}
    moves: [send, complete, refuse, object]
    ground: compensated
    objection: "Винуватець заплатив лише за фарбування, а двері я міняла власним коштом. Прошу переглянути."

  - policy: {number: 060-26-000903, holder: Пробний Остап Юрійович, phone: "+380670000903", make_model: Kia Sportage, plate: BH1903KT}
    days_ago: 7
    report: {risk: nature, place: "Одеса, Французький бульвар", description: "Град побив капот і дах"}
    repair: {labour: 22000, materials: 9000, parts: 18000}
    account: {iban: UA393223130000026000000000003, tax_id: "3000030010"}
    moves: [send, complete, approve]

  - policy: {number: 060-26-000904, holder: Ескізна Дарина Павлівна, phone: "+380670000904", make_model: Mazda CX-5, plate: AE1904KT}
    days_ago: 5
    report: {risk: accident, place: "Дніпро, Набережна Перемоги", description: "Зіткнення на перехресті, розбито передню частину"}
    repair: {labour: 38000, materials: 14000, parts: 190000}
    account: {iban: UA123223130000026000000000004, tax_id: "3000040016"}
    moves: [send, complete, approve]

  - policy: {number: 060-26-000905, holder: Навчальний Богдан Ілліч, phone: "+380670000905", make_model: Nissan Qashqai, plate: AB1905KT}
    days_ago: 4
    report: {risk: animals, place: "Траса Вінниця — Житомир", description: "На дорогу вибігла козуля, пошкоджено бампер і фару"}
    repair: {labour: 8000, materials: 3000, parts: 34000}
    account: {iban: UA823223130000026000000000005, tax_id: "3000050011"}
    moves: [send, complete]

  - policy: {number: 060-26-000906, holder: Чернеткова Ганна Сергіївна, phone: "+380670000906", make_model: Peugeot 308, plate: AX1906KT}
    days_ago: 2
    report: {risk: accident, place: "Харків, вул. Сумська", description: "Зачепили крило на парковці"}
    repair: {labour: 6000, materials: 2500, parts: 9500}
    account: {iban: UA553223130000026000000000006, tax_id: "3000060017"}
    moves: [send]

  - policy: {number: 060-26-000907, holder: Модельний Роман Васильович, phone: "+380670000907", make_model: Opel Astra, plate: AT1907KT}
    days_ago: 0
    report: {risk: objects, place: "Івано-Франківськ, вул. Незалежності", description: "На капот упала гілка"}
    moves: []
