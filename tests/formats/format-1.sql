-- A database of format 1, with invented people, as of 15.03.2027. Never edit or regenerate it.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE application_names (
	application_id BIGINT NOT NULL,
	words TEXT NOT NULL,
	CONSTRAINT pk_application_names PRIMARY KEY (application_id),
	CONSTRAINT fk_application_names_application_id FOREIGN KEY(application_id) REFERENCES applications (id) ON DELETE CASCADE
);
INSERT INTO "application_names" VALUES(1,'олена гудзь гудзь олена гудзь в іван');
CREATE TABLE applications (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	person_id BIGINT NOT NULL,
	person_name TEXT NOT NULL,
	status TEXT NOT NULL,
	version INTEGER NOT NULL,
	phone TEXT,
	names TEXT NOT NULL,
	quote TEXT NOT NULL,
	history TEXT NOT NULL
);
INSERT INTO "applications" VALUES(1,104,'Олена Ґудзь','submitted',1,'+380671234567','["Ґудзь Олена","Гудзь <b>& Іван"]','{"trip":{"countries":["PL"],"start":{"$date":"2027-07-10"},"end":{"$date":"2027-07-20"},"travellers":[35,33],"activities":[],"sum_insured":30000,"currency":"EUR","deductible":0,"accident_sum":0,"plan":null},"day":{"$date":"2027-03-15"},"rate":{"value":{"$decimal":"50"},"day":{"$date":"2027-03-15"},"sample":false},"territory":"Європа","underwriter_factor":null,"prices":{"B":{"name":"Business","description":null,"request":{"type":"travel_quote","start":{"$date":"2027-07-10"},"end":{"$date":"2027-07-20"},"territory":"europe","sum_insured":30000,"currency":"EUR","exchange_rate":{"$decimal":"50"},"deductible":0,"accident_sum":0,"travellers":[{"age":35},{"age":33}],"program":"B"},"result":{"status":"ok","amount":"485.76","type":"travel_quote","edition":"1","travellers":[{"medical":"242.88","accident":"0.00"},{"medical":"242.88","accident":"0.00"}],"steps":[{"code":"base","clause":"розд. I, п. 1.1","value":"0.32","label":"Базова ціна за день, EUR","unit":"other","traveller":null},{"code":"days","clause":"розд. V","value":"11","label":"Днів у подорожі","unit":"other","traveller":null},{"code":"program","clause":"розд. I, п. 2.1","value":"1.38","label":"Програма B (Business)","unit":"factor","traveller":null},{"code":"deductible","clause":"розд. I, п. 2.2","value":"1.00","label":"Без франшизи","unit":"factor","traveller":null},{"code":"territory","clause":"розд. I, п. 2.3","value":"1.0","label":"Територія: Європа","unit":"factor","traveller":null},{"code":"exchange_rate","clause":"розд. V","value":"50","label":"Курс, гривень за 1 EUR","unit":"other","traveller":null},{"code":"group","clause":"розд. III, п. c","value":"1","label":"Кількість мандрівників: 2","unit":"factor","traveller":null},{"code":"age","clause":"розд. III, п. b","value":"1","label":"Вік: 35 років","unit":"factor","traveller":1},{"code":"medical","clause":"розд. V","value":"242.88","label":"Мандрівник 1: медичні витрати","unit":"money","traveller":1},{"code":"age","clause":"розд. III, п. b","value":"1","label":"Вік: 33 роки","unit":"factor","traveller":2},{"code":"medical","clause":"розд. V","value":"242.88","label":"Мандрівник 2: медичні витрати","unit":"money","traveller":2}],"notes":[],"errors":[]}}},"referrals":[]}','[{"status":"submitted","at":{"$moment":"2027-03-15T12:01:42+02:00"},"by_id":104,"by_name":"Олена Ґудзь","comment":""}]');
CREATE TABLE chat_lines (
	id INTEGER NOT NULL,
	customer_id BIGINT NOT NULL,
	author_id BIGINT NOT NULL,
	text TEXT NOT NULL,
	file_id BIGINT,
	sent_at DATETIME NOT NULL,
	CONSTRAINT pk_chat_lines PRIMARY KEY (id),
	CONSTRAINT fk_chat_lines_customer_id FOREIGN KEY(customer_id) REFERENCES chats (customer_id) ON DELETE CASCADE
);
INSERT INTO "chat_lines" VALUES(1,104,104,'Коли буде поліс?',NULL,'2027-03-15 10:01:48.000000');
CREATE TABLE chats (
	customer_id BIGINT NOT NULL,
	name TEXT NOT NULL,
	assignee_id BIGINT,
	is_open BOOLEAN NOT NULL,
	awaits_staff BOOLEAN NOT NULL,
	updated_at DATETIME NOT NULL,
	CONSTRAINT pk_chats PRIMARY KEY (customer_id)
);
INSERT INTO "chats" VALUES(104,'Олена Ґудзь',NULL,1,1,'2027-03-15 10:01:48.000000');
CREATE TABLE claim_alerts (
	claim_id BIGINT NOT NULL,
	due_at DATETIME NOT NULL,
	missed BOOLEAN NOT NULL,
	CONSTRAINT pk_claim_alerts PRIMARY KEY (claim_id),
	CONSTRAINT fk_claim_alerts_claim_id FOREIGN KEY(claim_id) REFERENCES claims (id)
);
CREATE TABLE claim_estimates (
	id INTEGER NOT NULL,
	claim_id BIGINT NOT NULL,
	record TEXT NOT NULL,
	CONSTRAINT pk_claim_estimates PRIMARY KEY (id),
	CONSTRAINT fk_claim_estimates_claim_id FOREIGN KEY(claim_id) REFERENCES claims (id)
);
INSERT INTO "claim_estimates" VALUES(1,1,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2027-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000.00\"},\"policy.with_wear\":true,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.premium\":{\"$decimal\":\"36500.00\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"policy.deductible_percent.total_loss\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"vehicle.registered\":{\"$date\":\"2022-05-10\"},\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"event.risk\":\"accident\",\"event.evidence\":\"police\"}","outcome":null,"highest":null,"told":[{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"event.evidence","text":"Документ про подію: Довідка поліції чи служби","clause":""},{"code":"vehicle.kind","text":"Тип транспорту: Легкове авто","clause":""},{"code":"vehicle.year","text":"Рік випуску: 2022","clause":""},{"code":"vehicle.registered","text":"Перша реєстрація: 10.05.2022","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2027","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Зі зносом","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""},{"code":"history.towings","text":"Попередні евакуації: 0","clause":""},{"code":"history.rescue_paid","text":"Уже виплатили за рятування: 0 грн","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""}],"changes":[],"terms":[{"code":"deductible","text":"Франшиза: 4 000 грн","clause":"13"},{"code":"wear","text":"Знос: 43,03% ціни нових запчастин","clause":"27.2.3"},{"code":"sum_insured","text":"Страхова сума: 800 000 грн","clause":"28.11"},{"code":"total_loss","text":"Ремонт, дорожчий за 560 000 грн, — це повна загибель","clause":"27.3"},{"code":"towing","text":"Евакуатор: до 3 000 грн","clause":"27.1.3"},{"code":"rescue","text":"Рятування авто: до 5 000 грн","clause":"27.1.2"}],"waits":[],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]}');
INSERT INTO "claim_estimates" VALUES(2,1,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2027-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000.00\"},\"policy.with_wear\":true,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.premium\":{\"$decimal\":\"36500.00\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"policy.deductible_percent.total_loss\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"vehicle.registered\":{\"$date\":\"2022-05-10\"},\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"event.risk\":\"accident\",\"event.evidence\":\"police\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"24000\"},\"event.payee\":\"account\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2027-09-13","sum_insured":"800000.00","with_wear":true,"premium_state":"current","unpaid_premium":"0","premium":"36500.00","deductible_percent":{"damage":"0.5","theft":"5","total_loss":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000.00","registered":"2022-05-10"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","evidence":"police","repair":{"labour":"24000"},"payee":"account"}},"result":{"status":"ok","amount":"16000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"20000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"account_first","clause":"28.4.2","amount":"12800.00","condition":"На ваш рахунок після рішення про виплату"},{"code":"account_rest","clause":"28.4.2","amount":"3200.00","condition":"Після документів про ремонт і його оплату"}],"steps":[{"code":"repair","clause":"27.2","value":"24000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"vat","clause":"27.2.6.9","value":"-4000.00","label":"ПДВ, доки ремонт не підтверджено","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 24 000 грн","clause":""},{"code":"event.payee","text":"Куди платити: На мій рахунок","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"event.evidence","text":"Документ про подію: Довідка поліції чи служби","clause":""},{"code":"vehicle.kind","text":"Тип транспорту: Легкове авто","clause":""},{"code":"vehicle.year","text":"Рік випуску: 2022","clause":""},{"code":"vehicle.registered","text":"Перша реєстрація: 10.05.2022","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2027","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Зі зносом","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.repair.includes_vat","text":"ціни вказано з ПДВ","clause":""},{"code":"event.repair_proved","text":"документів про виконаний ремонт ще немає","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на СТО: +4 000 грн","clause":""},{"code":"event.repair_proved","text":"з документами про виконаний ремонт: +4 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −3 333,33 грн","clause":""}],"terms":[],"waits":[{"code":"account_first","text":"5 робочих днів","clause":""},{"code":"account_rest","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]}');
INSERT INTO "claim_estimates" VALUES(3,2,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2027-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000.00\"},\"policy.with_wear\":true,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.premium\":{\"$decimal\":\"36500.00\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"policy.deductible_percent.total_loss\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"vehicle.registered\":{\"$date\":\"2022-05-10\"},\"history.claims\":1,\"history.paid\":{\"$decimal\":\"16000.00\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"event.risk\":\"nature\",\"event.evidence\":\"police\"}","outcome":null,"highest":null,"told":[{"code":"event.risk","text":"Подія: Стихійне лихо","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"event.evidence","text":"Документ про подію: Довідка поліції чи служби","clause":""},{"code":"vehicle.kind","text":"Тип транспорту: Легкове авто","clause":""},{"code":"vehicle.year","text":"Рік випуску: 2022","clause":""},{"code":"vehicle.registered","text":"Перша реєстрація: 10.05.2022","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2027","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Зі зносом","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"history.claims","text":"Попередні випадки: 1","clause":""},{"code":"history.towings","text":"Попередні евакуації: 0","clause":""},{"code":"history.rescue_paid","text":"Уже виплатили за рятування: 0 грн","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""}],"defaults":[{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""}],"changes":[],"terms":[{"code":"deductible","text":"Франшиза: 4 000 грн","clause":"13"},{"code":"wear","text":"Знос: 43,03% ціни нових запчастин","clause":"27.2.3"},{"code":"sum_insured","text":"Страхова сума: 800 000 грн","clause":"28.11"},{"code":"total_loss","text":"Ремонт, дорожчий за 560 000 грн, — це повна загибель","clause":"27.3"},{"code":"towing","text":"Евакуатор: до 3 000 грн","clause":"27.1.3"},{"code":"rescue","text":"Рятування авто: до 5 000 грн","clause":"27.1.2"}],"waits":[],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]}');
CREATE TABLE claim_log (
	id INTEGER NOT NULL,
	claim_id BIGINT NOT NULL,
	at DATETIME NOT NULL,
	actor_id BIGINT NOT NULL,
	actor_name TEXT NOT NULL,
	move TEXT NOT NULL,
	status TEXT NOT NULL,
	text TEXT NOT NULL,
	details TEXT NOT NULL,
	CONSTRAINT pk_claim_log PRIMARY KEY (id),
	CONSTRAINT fk_claim_log_claim_id FOREIGN KEY(claim_id) REFERENCES claims (id)
);
INSERT INTO "claim_log" VALUES(1,1,'2027-03-15 10:00:27.000000',101,'Олена Зразкова','file','reported','Повідомлення про подію прийнято.','{}');
INSERT INTO "claim_log" VALUES(2,1,'2027-03-15 10:00:27.000000',201,'Фахівець 201','correct','reported','Фахівець уточнив дані у справі.
Дані про ремонт: Роботи, матеріали, запчастини
Роботи: 24 000 грн
Куди платити: На мій рахунок
Орієнтовна виплата: 16 000,00 грн','{"repair":{"from":null,"to":"itemised"},"event.repair.labour":{"from":null,"to":{"$decimal":"24000"}},"event.payee":{"from":null,"to":"account"}}');
INSERT INTO "claim_log" VALUES(3,1,'2027-03-15 10:00:27.000000',201,'Фахівець 201','complete','in_review','Усі документи зібрано.','{"waived":["Письмове повідомлення про подію","Заява на виплату з реквізитами","Паспорт і податковий номер","Свідоцтво про реєстрацію авто","Посвідчення водія","Довідка поліції про ДТП","Рахунок СТО або висновок експерта"]}');
INSERT INTO "claim_log" VALUES(4,1,'2027-03-15 10:00:27.000000',201,'Фахівець 201','approve','approved','Погоджено виплату 16 000,00 грн.','{}');
INSERT INTO "claim_log" VALUES(5,2,'2027-03-15 10:00:51.000000',101,'Олена Зразкова','file','reported','Повідомлення про подію прийнято.','{}');
CREATE TABLE claims (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	owner_id BIGINT NOT NULL,
	status TEXT NOT NULL,
	assignee_id BIGINT,
	queue_at DATETIME,
	reported_at DATETIME NOT NULL,
	decided_at DATETIME,
	risk TEXT NOT NULL,
	product TEXT,
	approved BIGINT NOT NULL,
	paid BIGINT NOT NULL,
	policy_key TEXT,
	bare_number TEXT,
	plate TEXT,
	phone TEXT,
	words TEXT,
	record TEXT NOT NULL
);
INSERT INTO "claims" VALUES(1,101,'approved',201,'2027-03-22 21:59:59.000000','2027-03-15 10:00:27.000000','2027-03-15 10:00:27.000000','accident','casco-classic',1600000,0,'060-26-000101','06026000101','AA1234BC','+380670000101',')pa)koba o-eha ibahibha o-eha )pa)koba aa1234bc 06026000101','{"owner_id":101,"name":"Олена Зразкова","phone":"+380670000101","reported_at":"2027-03-15T12:00:27+02:00","report":{"risk":"accident","happened_at":"2027-03-15T12:00:12+02:00","place":"Київ, вул. Хрещатик, 20","evidence":"police","driver":"заявник","description":"Пошкоджено бампер і крило"},"policy_number":"060-26-000101","holder":"Зразкова Олена Іванівна","vehicle":"Škoda Octavia AA1234BC","plate":"AA1234BC","product":"casco-classic","signed":"2026-09-14","corrected":"{\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"24000\"},\"event.payee\":\"account\"}","estimate":{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2027-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000.00\"},\"policy.with_wear\":true,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.premium\":{\"$decimal\":\"36500.00\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"policy.deductible_percent.total_loss\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"vehicle.registered\":{\"$date\":\"2022-05-10\"},\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"event.risk\":\"accident\",\"event.evidence\":\"police\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"24000\"},\"event.payee\":\"account\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2027-09-13","sum_insured":"800000.00","with_wear":true,"premium_state":"current","unpaid_premium":"0","premium":"36500.00","deductible_percent":{"damage":"0.5","theft":"5","total_loss":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000.00","registered":"2022-05-10"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","evidence":"police","repair":{"labour":"24000"},"payee":"account"}},"result":{"status":"ok","amount":"16000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"20000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"account_first","clause":"28.4.2","amount":"12800.00","condition":"На ваш рахунок після рішення про виплату"},{"code":"account_rest","clause":"28.4.2","amount":"3200.00","condition":"Після документів про ремонт і його оплату"}],"steps":[{"code":"repair","clause":"27.2","value":"24000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"vat","clause":"27.2.6.9","value":"-4000.00","label":"ПДВ, доки ремонт не підтверджено","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 24 000 грн","clause":""},{"code":"event.payee","text":"Куди платити: На мій рахунок","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"event.evidence","text":"Документ про подію: Довідка поліції чи служби","clause":""},{"code":"vehicle.kind","text":"Тип транспорту: Легкове авто","clause":""},{"code":"vehicle.year","text":"Рік випуску: 2022","clause":""},{"code":"vehicle.registered","text":"Перша реєстрація: 10.05.2022","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2027","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Зі зносом","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.repair.includes_vat","text":"ціни вказано з ПДВ","clause":""},{"code":"event.repair_proved","text":"документів про виконаний ремонт ще немає","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на СТО: +4 000 грн","clause":""},{"code":"event.repair_proved","text":"з документами про виконаний ремонт: +4 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −3 333,33 грн","clause":""}],"terms":[],"waits":[{"code":"account_first","text":"5 робочих днів","clause":""},{"code":"account_rest","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]},"status":"approved","assignee_id":201,"assignee_name":"Фахівець 201","papers":[{"code":"ownership","name":"Документ про право на виплату","clause":"26.1.4","only_if":"якщо одержувач не вписаний у свідоцтво про реєстрацію"},{"code":"repair_proof","name":"Документи про ремонт і його оплату","clause":"28.4.2","only_if":"для решти виплати, якщо гроші йдуть на ваш рахунок"},{"code":"contract","name":"Ваш примірник договору","clause":"26.1.2","only_if":"якщо договір паперовий"},{"code":"receipts","name":"Чеки за евакуатор, рятування авто й довідки","clause":"26.1.7","only_if":"якщо були такі витрати"},{"code":"waybill","name":"Подорожній лист або наказ на водія","clause":"26.1.10.3","only_if":"якщо страхувальник — юридична особа"},{"code":"foreign_report","name":"Легалізований документ місцевої влади про подію","clause":"26.1.6","only_if":"якщо подія сталася за кордоном"},{"code":"foreign_repair","name":"Докладні фото та калькуляція іноземної СТО","clause":"26.1.15.2","only_if":"якщо авто ремонтували за кордоном"},{"code":"inheritance","name":"Свідоцтва про смерть і про право на спадщину","clause":"26.1.8","only_if":"якщо звертається спадкоємець"}],"completed_at":"2027-03-15T12:00:27+02:00","deadline":{"code":"payment","clause":"28.4.2","text":"Виплата 12 800,00 грн","at":"2027-03-22T23:59:59+02:00"},"decided_at":"2027-03-15T12:00:27+02:00","schedule":[{"code":"account_first","clause":"28.4.2","condition":"На ваш рахунок після рішення про виплату","amount":"12800.00","due":"2027-03-22T23:59:59+02:00"},{"code":"account_rest","clause":"28.4.2","condition":"Після документів про ремонт і його оплату","amount":"3200.00"}]}');
INSERT INTO "claims" VALUES(2,101,'reported',NULL,'9000-01-01 00:00:00.000000','2027-03-15 10:00:51.000000',NULL,'nature','casco-classic',0,0,'060-26-000101','06026000101','AA1234BC','+380670000101',')pa)koba o-eha ibahibha o-eha )pa)koba aa1234bc 06026000101','{"owner_id":101,"name":"Олена Зразкова","phone":"+380670000101","reported_at":"2027-03-15T12:00:51+02:00","report":{"risk":"nature","happened_at":"2027-03-15T12:00:39+02:00","place":"Київ, вул. Хрещатик, 20","evidence":"police","description":"Пошкоджено бампер і крило"},"policy_number":"060-26-000101","holder":"Зразкова Олена Іванівна","vehicle":"Škoda Octavia AA1234BC","plate":"AA1234BC","product":"casco-classic","signed":"2026-09-14","estimate":{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2027-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000.00\"},\"policy.with_wear\":true,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.premium\":{\"$decimal\":\"36500.00\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"policy.deductible_percent.total_loss\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"vehicle.registered\":{\"$date\":\"2022-05-10\"},\"history.claims\":1,\"history.paid\":{\"$decimal\":\"16000.00\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"event.risk\":\"nature\",\"event.evidence\":\"police\"}","outcome":null,"highest":null,"told":[{"code":"event.risk","text":"Подія: Стихійне лихо","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"event.evidence","text":"Документ про подію: Довідка поліції чи служби","clause":""},{"code":"vehicle.kind","text":"Тип транспорту: Легкове авто","clause":""},{"code":"vehicle.year","text":"Рік випуску: 2022","clause":""},{"code":"vehicle.registered","text":"Перша реєстрація: 10.05.2022","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2027","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Зі зносом","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"history.claims","text":"Попередні випадки: 1","clause":""},{"code":"history.towings","text":"Попередні евакуації: 0","clause":""},{"code":"history.rescue_paid","text":"Уже виплатили за рятування: 0 грн","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""}],"defaults":[{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""}],"changes":[],"terms":[{"code":"deductible","text":"Франшиза: 4 000 грн","clause":"13"},{"code":"wear","text":"Знос: 43,03% ціни нових запчастин","clause":"27.2.3"},{"code":"sum_insured","text":"Страхова сума: 800 000 грн","clause":"28.11"},{"code":"total_loss","text":"Ремонт, дорожчий за 560 000 грн, — це повна загибель","clause":"27.3"},{"code":"towing","text":"Евакуатор: до 3 000 грн","clause":"27.1.3"},{"code":"rescue","text":"Рятування авто: до 5 000 грн","clause":"27.1.2"}],"waits":[],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]},"papers":[{"code":"notice","name":"Письмове повідомлення про подію","clause":"26.1.1","due":"2027-03-18T23:59:59+02:00"},{"code":"application","name":"Заява на виплату з реквізитами","clause":"26.1.9"},{"code":"identity","name":"Паспорт і податковий номер","clause":"26.1.3"},{"code":"registration","name":"Свідоцтво про реєстрацію авто","clause":"26.1.5"},{"code":"ownership","name":"Документ про право на виплату","clause":"26.1.4","only_if":"якщо одержувач не вписаний у свідоцтво про реєстрацію"},{"code":"weather_report","name":"Довідка метеорологічної чи сейсмологічної служби","clause":"26.1.12.1"},{"code":"repair_estimate","name":"Рахунок СТО або висновок експерта","clause":"26.1.15.1"},{"code":"repair_proof","name":"Документи про ремонт і його оплату","clause":"28.4.2","only_if":"для решти виплати, якщо гроші йдуть на ваш рахунок"},{"code":"contract","name":"Ваш примірник договору","clause":"26.1.2","only_if":"якщо договір паперовий"},{"code":"receipts","name":"Чеки за евакуатор, рятування авто й довідки","clause":"26.1.7","only_if":"якщо були такі витрати"},{"code":"foreign_report","name":"Легалізований документ місцевої влади про подію","clause":"26.1.6","only_if":"якщо подія сталася за кордоном"},{"code":"foreign_repair","name":"Докладні фото та калькуляція іноземної СТО","clause":"26.1.15.2","only_if":"якщо авто ремонтували за кордоном"},{"code":"inheritance","name":"Свідоцтва про смерть і про право на спадщину","clause":"26.1.8","only_if":"якщо звертається спадкоємець"}],"duties":[{"code":"show_vehicle","clause":"25.1.7","text":"Покажіть авто представнику страховика","at":"2027-03-22T23:59:59+02:00"}]}');
CREATE TABLE consents (
	person_id BIGINT NOT NULL,
	given_at DATETIME NOT NULL,
	CONSTRAINT pk_consents PRIMARY KEY (person_id)
);
INSERT INTO "consents" VALUES(101,'2027-03-15 10:00:00.000000');
INSERT INTO "consents" VALUES(102,'2027-03-15 10:01:00.000000');
INSERT INTO "consents" VALUES(104,'2027-03-15 10:01:33.000000');
CREATE TABLE file_contents (
	file_id BIGINT NOT NULL,
	content BLOB NOT NULL,
	CONSTRAINT pk_file_contents PRIMARY KEY (file_id),
	CONSTRAINT fk_file_contents_file_id FOREIGN KEY(file_id) REFERENCES files (id) ON DELETE CASCADE
);
INSERT INTO "file_contents" VALUES(1,X'255044462D312E3420736B65746368');
CREATE TABLE files (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	owner_id BIGINT NOT NULL,
	kind TEXT NOT NULL,
	telegram_id TEXT NOT NULL,
	name TEXT NOT NULL,
	size BIGINT NOT NULL,
	received_at DATETIME NOT NULL,
	caption TEXT NOT NULL,
	kept BOOLEAN NOT NULL
);
INSERT INTO "files" VALUES(1,102,'document','document-3d55652dbf3fcf7b7b64f81c32b81db8','схема.pdf',15,'2027-03-15 10:01:15.000000','Схема ДТП',0);
CREATE TABLE inbox (
	id INTEGER NOT NULL,
	fingerprint BIGINT,
	chat_id BIGINT NOT NULL,
	is_signal BOOLEAN NOT NULL,
	message_id BIGINT,
	body TEXT,
	received_at DATETIME NOT NULL,
	state TEXT DEFAULT 'waiting' NOT NULL,
	error TEXT,
	CONSTRAINT pk_inbox PRIMARY KEY (id),
	CONSTRAINT uq_inbox_fingerprint UNIQUE (fingerprint)
);
INSERT INTO "inbox" VALUES(44,-8590246517576430810,106,0,6,'{"update_id": 1042, "message": {"message_id": 6, "date": 1805104923, "chat": {"id": 106, "type": "private", "first_name": "\u0423\u043b\u044f\u043d\u0430", "last_name": "\u041d\u0435\u0434\u043e\u0447\u0435\u043a\u0430\u043d\u0430"}, "from": {"id": 106, "is_bot": false, "first_name": "\u0423\u043b\u044f\u043d\u0430", "last_name": "\u041d\u0435\u0434\u043e\u0447\u0435\u043a\u0430\u043d\u0430", "language_code": "uk"}, "text": "35"}}','2027-03-15 10:02:03.000000','waiting',NULL);
CREATE TABLE invitations (
	token_hash TEXT NOT NULL,
	role TEXT NOT NULL,
	issued_by BIGINT NOT NULL,
	expires_at DATETIME NOT NULL,
	CONSTRAINT pk_invitations PRIMARY KEY (token_hash)
);
CREATE TABLE outbox (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	chat_id BIGINT NOT NULL,
	bulk BOOLEAN NOT NULL,
	method TEXT NOT NULL,
	parameters TEXT NOT NULL,
	upload BLOB,
	created_at DATETIME NOT NULL
);
INSERT INTO "outbox" VALUES(70,106,0,'sendMessage','{"chat_id":106,"text":"✓ Коли: 10.07.2027 – 20.07.2027, 11 днів\n\n<b>Страхування подорожі</b> · крок 3 з 3\nХто їде? Напишіть вік кожного на день виїзду або дату народження.\n<i>Наприклад: 35, 33 і дитина 2 роки</i>","parse_mode":"HTML","reply_markup":"{\"inline_keyboard\":[[{\"text\":\"🔢 Обрати вік кнопками\",\"callback_data\":\"f:79fd89d9:3:tap:open\"}],[{\"text\":\"‹ Назад\",\"callback_data\":\"f:79fd89d9:3:back:\"},{\"text\":\"✕ Скасувати\",\"callback_data\":\"f:79fd89d9:3:cancel:\"}]]}"}',NULL,'2027-03-15 10:02:03.000000');
CREATE TABLE policies (
	"key" TEXT NOT NULL,
	terms TEXT NOT NULL,
	last_day DATE NOT NULL,
	phone TEXT,
	bare_number TEXT NOT NULL,
	plate TEXT,
	words TEXT,
	revision INTEGER NOT NULL,
	barred_phone TEXT,
	CONSTRAINT pk_policies PRIMARY KEY ("key")
);
INSERT INTO "policies" VALUES('060-26-000101','{"number":"060-26-000101","product":"casco-classic","holder":"Зразкова Олена Іванівна","phone":"+380670000101","start":"2026-09-14","end":"2027-09-13","sum_insured":"800000.00","damage_deductible_percent":"0.5","theft_deductible_percent":"5","total_loss_deductible_percent":"5","with_wear":true,"premium":"36500.00","unpaid_premium":"0.00","kind":"car","make_model":"Škoda Octavia","plate":"AA1234BC","year":2022,"registered":"2022-05-10"}','2027-09-13','+380670000101','06026000101','AA1234BC',')pa)koba o-eha ibahibha aa1234bc 06026000101',2,NULL);
INSERT INTO "policies" VALUES('060-26-000102','{"number":"060-26-000102","product":"casco-classic","holder":"Приклад Мар''ян Ігорович","phone":"+380500000102","start":"2026-11-02","end":"2027-11-01","sum_insured":"1250000.00","damage_deductible_percent":"0","theft_deductible_percent":"5","total_loss_deductible_percent":"7","with_wear":false,"premium":"58750.50","unpaid_premium":"29375.25","kind":"car","make_model":"Hyundai Ioniq 5","plate":"KA0457EH","year":2023,"registered":"2023-03-21"}','2027-11-01','+380500000102','06026000102','KA0457EH','.p*k-a$ map@h i#opob*; ka0457eh 06026000102',2,NULL);
INSERT INTO "policies" VALUES('070-26-000201','{"number":"070-26-000201","product":"casco-base","holder":"ТОВ «Ґрунт і Їжак»","phone":"+380930000201","start":"2026-10-01","end":"2027-09-30","sum_insured":"2100000.00","damage_deductible_percent":"1","theft_deductible_percent":"10","total_loss_deductible_percent":"10","with_wear":true,"premium":"63000.00","unpaid_premium":"0.00","kind":"truck","make_model":"MAN TGX","plate":"BC7788IK","year":2019,"registered":"2020-02-17"}','2027-09-30','+380930000201','07026000201','BC7788IK','tob #pyht i +(ak bc7788ik 07026000201',1,NULL);
INSERT INTO "policies" VALUES('080-26-000301','{"number":"080-26-000301","product":"casco-orsk","holder":"Тестенко Євген Петрович","phone":"+380660000301","start":"2026-12-05","end":"2027-12-04","sum_insured":"420000.00","damage_deductible_percent":"0.5","theft_deductible_percent":"10","total_loss_deductible_percent":"10","with_wear":true,"premium":"21420.00","unpaid_premium":"0.00","kind":"car","make_model":"Renault Logan","plate":"BH2020MP","year":2020,"registered":"2020-08-03"}','2027-12-04','+380660000301','08026000301','BH2020MP','tectehko &b#eh .etpob*; bh2020mp 08026000301',1,NULL);
INSERT INTO "policies" VALUES('090-26-000401','{"number":"090-26-000401","product":"casco-asko","holder":"Умовна Ірина Олегівна","phone":"+380970000401","start":"2026-08-20","end":"2027-08-19","sum_insured":"950000.00","damage_deductible_percent":"1","theft_deductible_percent":"7","total_loss_deductible_percent":"7","with_wear":true,"premium":"41800.00","unpaid_premium":"10450.00","kind":"minibus","make_model":"Ford Transit","plate":"AE9051OT","year":2021,"registered":"2021-12-28"}','2027-08-19','+380970000401','09026000401','AE9051OT','ymobha ip*ha o-e#ibha ae9051ot 09026000401',1,NULL);
CREATE TABLE policy_grants (
	user_id BIGINT NOT NULL,
	"key" TEXT NOT NULL,
	name TEXT NOT NULL,
	CONSTRAINT pk_policy_grants PRIMARY KEY (user_id, "key"),
	CONSTRAINT fk_policy_grants_key FOREIGN KEY("key") REFERENCES policies ("key")
);
CREATE TABLE policy_links (
	token_hash TEXT NOT NULL,
	number TEXT NOT NULL,
	issued_by BIGINT NOT NULL,
	expires_at DATETIME NOT NULL,
	CONSTRAINT pk_policy_links PRIMARY KEY (token_hash)
);
CREATE TABLE policy_phones (
	user_id BIGINT NOT NULL,
	phone TEXT NOT NULL,
	CONSTRAINT pk_policy_phones PRIMARY KEY (user_id),
	CONSTRAINT uq_policy_phones_phone UNIQUE (phone)
);
INSERT INTO "policy_phones" VALUES(101,'+380670000101');
INSERT INTO "policy_phones" VALUES(102,'+380500000102');
CREATE TABLE rates (
	currency TEXT NOT NULL,
	day DATE NOT NULL,
	value TEXT NOT NULL,
	CONSTRAINT pk_rates PRIMARY KEY (currency, day)
);
INSERT INTO "rates" VALUES('EUR','2027-03-15','50');
CREATE TABLE sessions (
	chat_id BIGINT NOT NULL,
	state TEXT NOT NULL,
	updated_at DATETIME NOT NULL,
	CONSTRAINT pk_sessions PRIMARY KEY (chat_id)
);
INSERT INTO "sessions" VALUES(101,'{"last_press":"38:f:97964dd9:7:finish:","last_press_at":1805104851.0,"drafts":{}}','2027-03-15 10:00:51.000000');
INSERT INTO "sessions" VALUES(0,'{"drafts":{}}','2027-03-15 10:00:03.000000');
INSERT INTO "sessions" VALUES(201,'{"drafts":{"desk_pay":{"id":"e4cc5636","step":3,"answers":{"part":0,"earliest":{"$date":"2027-03-15"},"claim":1,"seen":4,"heading":"﷐Справа № 2027-000001﷐ · Зразкова Олена Іванівна","day":{"$date":"2027-03-15"}},"trail":["day"]}},"active":"desk_pay","last_press":"4:f:e4cc5636:1:tap:0","last_press_at":1805104860.0}','2027-03-15 10:01:00.000000');
INSERT INTO "sessions" VALUES(102,'{"drafts":{"claim":{"id":"3111db8e","step":4,"answers":{"cars":{"060-26-000102":"Hyundai Ioniq 5 KA0457EH"},"consent":true,"contact":"+380500000102","injured":false,"event":"accident","when":[{"$moment":"2027-03-15T12:01:12+02:00"},true],"policy":"060-26-000102","terms":["casco-classic",{"$date":"2026-11-02"}],"needs_certificate":false,"advised":"﷐Що робити зараз﷐\n1. Увімкніть аварійну сигналізацію та виставте знак\n2. Якщо це безпечно, вбережіть авто від нових пошкоджень (п. 25.1.1)\n3. Викличте поліцію (102) — до ﷐14:01﷐ (п. 25.1.2), якщо не підходить європротокол\n4. До приїзду служб нічого не переміщуйте, хіба що рятуєте людей (п. 25.1.2.1)\n5. Сфотографуйте авто, пошкодження та сліди довкола (п. 25.1.3)\n6. Зателефонуйте страховику з місця події — до ﷐16:01﷐ (п. 25.1.4)","files":[[1,"document"]]},"given":{"cars":{"060-26-000102":"Hyundai Ioniq 5 KA0457EH"}},"trail":["injured","event","when"]}},"active":"claim"}','2027-03-15 10:01:15.000000');
INSERT INTO "sessions" VALUES(103,'{"drafts":{"travel":{"id":"709d8173","step":2,"answers":{"countries":["PL"]},"trail":["countries"]}},"active":"travel"}','2027-03-15 10:01:21.000000');
INSERT INTO "sessions" VALUES(104,'{"drafts":{"travel":{"id":"4cb33c0c","step":1,"answers":{"countries":["PL"],"travellers":[35,33],"dates":[{"$date":"2027-07-10"},{"$date":"2027-07-20"}]},"trail":["countries","dates","travellers"],"scratch":{"seen":{"A":"352,00 грн","B":"485,76 грн","C":"668,80 грн","E":"1 056,00 грн"}}},"operator":{"id":"910bf760","step":1,"answers":{"consent":true}}},"active":"operator","last_press_at":1805104902.0}','2027-03-15 10:01:45.000000');
INSERT INTO "sessions" VALUES(105,'{"drafts":{"estimate":{"id":"3818defb","step":3,"answers":{"needed":["event.circumstances","event.date","event.risk","policy.deductible_percent.theft","policy.start","policy.sum_insured","product","vehicle.value"],"product":"casco-classic","event.risk":"theft"},"trail":["product","event.risk"]}},"active":"estimate"}','2027-03-15 10:01:57.000000');
INSERT INTO "sessions" VALUES(106,'{"drafts":{"travel":{"id":"79fd89d9","step":3,"answers":{"countries":["PL"],"dates":[{"$date":"2027-07-10"},{"$date":"2027-07-20"}]},"trail":["countries","dates"]}},"active":"travel"}','2027-03-15 10:02:03.000000');
CREATE TABLE staff (
	id BIGINT NOT NULL,
	name TEXT NOT NULL,
	role TEXT,
	CONSTRAINT pk_staff PRIMARY KEY (id)
);
INSERT INTO "staff" VALUES(201,'Василь Врегульований','adjuster');
CREATE TABLE tasks (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	"key" TEXT,
	is_job BOOLEAN NOT NULL,
	chat_id BIGINT NOT NULL,
	name TEXT NOT NULL,
	payload TEXT NOT NULL,
	due_at DATETIME,
	attempts INTEGER DEFAULT '0' NOT NULL,
	error TEXT,
	CONSTRAINT uq_tasks_key UNIQUE ("key")
);
INSERT INTO "tasks" VALUES(2,'desk_sweep',0,0,'desk_sweep','{}','2027-03-15 10:15:03.000000',0,NULL);
INSERT INTO "tasks" VALUES(5,'claim_reminder:2',0,101,'claim_reminder','{"claim":2}','2027-03-17 07:00:00.000000',0,NULL);
CREATE INDEX ix_applications_person_id ON applications (person_id);
CREATE INDEX ix_applications_phone ON applications (phone);
CREATE INDEX ix_applications_status ON applications (status);
CREATE INDEX ix_chats_is_open ON chats (is_open);
CREATE INDEX ix_claims_bare_number ON claims (bare_number);
CREATE INDEX ix_claims_owner_id ON claims (owner_id);
CREATE INDEX ix_claims_phone ON claims (phone);
CREATE INDEX ix_claims_plate ON claims (plate);
CREATE INDEX ix_claims_policy_key ON claims (policy_key);
CREATE INDEX ix_claims_queue_at_id_assignee_id ON claims (queue_at, id, assignee_id);
CREATE INDEX ix_claims_reported_at ON claims (reported_at);
CREATE INDEX ix_claims_words_id ON claims (words, id);
CREATE INDEX ix_files_kept_owner_id ON files (kept, owner_id);
CREATE INDEX ix_inbox_failed ON inbox (chat_id) WHERE state = 'failed';
CREATE INDEX ix_inbox_received_at ON inbox (received_at);
CREATE INDEX ix_inbox_waiting ON inbox (id) WHERE state = 'waiting';
CREATE INDEX ix_outbox_bulk_id ON outbox (bulk, id);
CREATE INDEX ix_policies_bare_number ON policies (bare_number);
CREATE INDEX ix_policies_phone ON policies (phone);
CREATE INDEX ix_policies_plate ON policies (plate);
CREATE INDEX ix_policies_words ON policies (words);
CREATE INDEX ix_sessions_updated_at ON sessions (updated_at);
CREATE INDEX ix_tasks_is_job_due_at ON tasks (is_job, due_at);
CREATE INDEX ix_chat_lines_customer_id ON chat_lines (customer_id);
CREATE INDEX ix_claim_estimates_claim_id ON claim_estimates (claim_id);
CREATE INDEX ix_claim_log_claim_id ON claim_log (claim_id);
CREATE INDEX ix_policy_grants_key ON policy_grants ("key");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('outbox',70);
INSERT INTO "sqlite_sequence" VALUES('tasks',6);
INSERT INTO "sqlite_sequence" VALUES('claims',2);
INSERT INTO "sqlite_sequence" VALUES('files',1);
INSERT INTO "sqlite_sequence" VALUES('applications',1);
CREATE VIRTUAL TABLE trgm_claims USING fts5(words, content='', tokenize='trigram case_sensitive 1');
CREATE TRIGGER trgm_claims_add AFTER INSERT ON claims BEGIN INSERT INTO trgm_claims (rowid, words) VALUES (new.id, new.words); END;
CREATE TRIGGER trgm_claims_change AFTER UPDATE OF words ON claims WHEN old.words IS NOT new.words BEGIN INSERT INTO trgm_claims (trgm_claims, rowid, words) VALUES ('delete', old.id, old.words); INSERT INTO trgm_claims (rowid, words) VALUES (new.id, new.words); END;
INSERT INTO trgm_claims (rowid, words) SELECT id, words FROM claims;
COMMIT;
