BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE api_answers (
	"key" TEXT NOT NULL, 
	request TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	status INTEGER, 
	body BLOB, 
	CONSTRAINT pk_api_answers PRIMARY KEY ("key")
);
CREATE TABLE api_tokens (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT uq_api_tokens_name UNIQUE (name), 
	CONSTRAINT uq_api_tokens_digest UNIQUE (digest)
);
CREATE TABLE application_names (
	application_id BIGINT NOT NULL, 
	words TEXT NOT NULL, 
	CONSTRAINT pk_application_names PRIMARY KEY (application_id), 
	CONSTRAINT fk_application_names_application_id FOREIGN KEY(application_id) REFERENCES applications (id) ON DELETE CASCADE
);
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
CREATE TABLE audit_log (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	type TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	actor_id BIGINT NOT NULL, 
	actor_name TEXT NOT NULL, 
	data TEXT NOT NULL
);
CREATE TABLE charges (
	id TEXT NOT NULL, 
	provider_id TEXT NOT NULL, 
	payload TEXT NOT NULL, 
	person_id BIGINT NOT NULL, 
	amount BIGINT NOT NULL, 
	currency TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	sample BOOLEAN NOT NULL, 
	by_hand BOOLEAN NOT NULL, 
	CONSTRAINT pk_charges PRIMARY KEY (id)
);
INSERT INTO "charges" VALUES('adacf46360eb32a9132687dd','82acab45e8f7e64c','TP-000001:0ea8f5304f792422',104,17600,'UAH','2027-03-15 10:00:33.000000',1,0);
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
CREATE TABLE chat_notices (
	customer_id BIGINT NOT NULL, 
	member_id BIGINT NOT NULL, 
	shown_at DATETIME NOT NULL, 
	CONSTRAINT pk_chat_notices PRIMARY KEY (customer_id, member_id), 
	CONSTRAINT fk_chat_notices_customer_id FOREIGN KEY(customer_id) REFERENCES chats (customer_id) ON DELETE CASCADE
);
CREATE TABLE chats (
	customer_id BIGINT NOT NULL, 
	name TEXT NOT NULL, 
	assignee_id BIGINT, 
	is_open BOOLEAN NOT NULL, 
	awaits_staff BOOLEAN NOT NULL, 
	updated_at DATETIME NOT NULL, 
	CONSTRAINT pk_chats PRIMARY KEY (customer_id)
);
CREATE TABLE checkouts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	order_id BIGINT NOT NULL, 
	person_id BIGINT NOT NULL, 
	amount BIGINT NOT NULL, 
	allowed_at DATETIME NOT NULL, 
	outcome TEXT
);
INSERT INTO "checkouts" VALUES(1,1,104,17600,'2027-03-15 10:00:33.000000','paid');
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
INSERT INTO "claim_estimates" VALUES(1,1,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"accident\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"},\"event.payee\":\"account\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","repair":{"labour":"18000","materials":"6000","parts":"60000"},"payee":"account"}},"result":{"status":"ok","amount":"66000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"70000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"account_first","clause":"28.4.2","amount":"52800.00","condition":"На рахунок власника після рішення про виплату"},{"code":"account_rest","clause":"28.4.2","amount":"13200.00","condition":"Після документів про ремонт і його оплату"}],"steps":[{"code":"repair","clause":"27.2","value":"84000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"vat","clause":"27.2.6.9","value":"-14000.00","label":"ПДВ, доки ремонт не підтверджено","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 18 000 грн","clause":""},{"code":"event.repair.materials","text":"Матеріали: 6 000 грн","clause":""},{"code":"event.repair.parts","text":"Запчастини: 60 000 грн","clause":""},{"code":"event.payee","text":"Куди платити: На мій рахунок","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Без зносу","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.repair.includes_vat","text":"ціни вказано з ПДВ","clause":""},{"code":"event.repair_proved","text":"документів про виконаний ремонт ще немає","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на СТО: +14 000 грн","clause":""},{"code":"event.repair_proved","text":"з документами про виконаний ремонт: +14 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −11 666,67 грн","clause":""}],"terms":[],"waits":[{"code":"account_first","text":"5 робочих днів","clause":""},{"code":"account_rest","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]}');
INSERT INTO "claim_estimates" VALUES(2,2,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000002\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"theft\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"theft"}},"result":{"status":"ok","amount":"760000.00","type":"casco_payout","edition":"1","kind":"theft","loss":"800000.00","deductible":"40000.00","upper_bound":false,"schedule":[{"code":"theft_first","clause":"28.5","amount":"380000.00","condition":"Після рішення про виплату"},{"code":"theft_rest","clause":"28.5.1, 28.5.2","amount":"380000.00","condition":"Після завершення чи зупинення розслідування (не пізніш як через 6 місяців після його початку) і передання прав на авто"}],"steps":[{"code":"value","clause":"27.4","value":"800000.00","label":"Вартість авто","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-40000.00","label":"Франшиза, 5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"event.risk","text":"Подія: Викрадення","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.deductible_percent.theft","text":"Франшиза за викрадення: 5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""}],"defaults":[{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""}],"changes":[{"code":"vehicle.value","text":"якщо авто на 10% дешевше за страхову суму: −80 000 грн","clause":""}],"terms":[],"waits":[{"code":"theft_first","text":"20 робочих днів","clause":""},{"code":"theft_rest","text":"10 робочих днів","clause":""}],"never_paid":[]}');
INSERT INTO "claim_estimates" VALUES(3,3,'{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000003\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"accident\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"}}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","repair":{"labour":"18000","materials":"6000","parts":"60000"}}},"result":{"status":"ok","amount":"80000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"84000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"workshop","clause":"28.4.1","amount":"80000.00","condition":"На рахунок СТО після рішення про виплату"}],"steps":[{"code":"repair","clause":"27.2","value":"84000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 18 000 грн","clause":""},{"code":"event.repair.materials","text":"Матеріали: 6 000 грн","clause":""},{"code":"event.repair.parts","text":"Запчастини: 60 000 грн","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Без зносу","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.payee","text":"гроші йдуть одразу на СТО","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.repair.includes_vat","text":"Ціни з ПДВ: Так","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на рахунок власника без документів про ремонт: −14 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −14 000 грн","clause":""},{"code":"event.evidence","text":"без довідки: −40 000 грн","clause":""}],"terms":[],"waits":[{"code":"workshop","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]}');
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
INSERT INTO "claim_log" VALUES(1,1,'2027-03-15 10:00:00.000000',101,'Олена','file','reported','','{}');
INSERT INTO "claim_log" VALUES(2,1,'2027-03-15 10:00:00.000000',102,'Василь Врегульований','complete','in_review','','{"waived":["Письмове повідомлення про подію","Заява на виплату з реквізитами","Паспорт і податковий номер","Свідоцтво про реєстрацію авто","Документ про майновий інтерес (право на авто)","Посвідчення водія","Довідка поліції про ДТП","Рахунок СТО або висновок експерта"]}');
INSERT INTO "claim_log" VALUES(3,1,'2027-03-15 10:00:00.000000',101,'Фахівець 101','name_payee','in_review','','{"name":"Зразкова Олена Іванівна","iban":"6001"}');
INSERT INTO "claim_log" VALUES(4,1,'2027-03-15 10:00:00.000000',102,'Василь Врегульований','approve','approved','','{"amount":{"$decimal":"66000"}}');
INSERT INTO "claim_log" VALUES(5,1,'2027-03-15 10:00:00.000000',102,'Фахівець 102','pay','partly_paid','','{"entry":2,"amount":{"$decimal":"52800"},"day":{"$date":"2027-03-15"}}');
INSERT INTO "claim_log" VALUES(6,1,'2027-03-15 10:00:00.000000',101,'Фахівець 101','object','partly_paid','','{"text":"Замало"}');
INSERT INTO "claim_log" VALUES(7,2,'2027-03-15 10:00:00.000000',101,'Олена','file','reported','','{}');
INSERT INTO "claim_log" VALUES(8,2,'2027-03-15 10:00:00.000000',102,'Василь Врегульований','complete','in_review','','{"waived":["Письмове повідомлення про подію","Заява на виплату з реквізитами","Паспорт і податковий номер","Свідоцтво про реєстрацію авто","Документ про майновий інтерес (право на авто)","Довідка поліції з номером провадження","Витяг із реєстру досудових розслідувань","Оригінал свідоцтва про реєстрацію, усі ключі та пульти","Довідка про внесення авто до баз викрадених"]}');
INSERT INTO "claim_log" VALUES(9,2,'2027-03-15 10:00:00.000000',102,'Фахівець 102','propose','in_review','','{"amount":{"$decimal":"760000"}}');
INSERT INTO "claim_log" VALUES(10,3,'2027-03-15 10:00:00.000000',101,'Олена','file','reported','','{}');
INSERT INTO "claim_log" VALUES(11,3,'2027-03-15 10:00:00.000000',102,'Фахівець 102','ask_papers','awaiting_documents','','{"papers":["Запис відеореєстратора"]}');
INSERT INTO "claim_log" VALUES(12,2,'2027-03-15 11:00:00.000000',0,'','reassess','in_review','','{"raised":["У реєстрі тепер інші умови, ніж ті, за якими розглядають цю справу."],"was":{"$decimal":"760000.00"},"amount":{"$decimal":"760000.00"}}');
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
, changed_at DATETIME, iban TEXT, waits INTEGER DEFAULT '0' NOT NULL, first_person BIGINT);
INSERT INTO "claims" VALUES(1,101,'partly_paid',102,'2027-03-22 21:59:59.000000','2027-03-15 10:00:00.000000','2027-03-15 10:00:00.000000','accident','casco-classic',6600000,5280000,'060-26-000101','06026000101','AA1234BC','+380670000101',')pa)koba o-eha ibahibha o-eha aa1234bc 06026000101','{"owner_id":101,"name":"Олена","phone":"+380670000101","reported_at":"2027-03-15T12:00:00+02:00","changed_at":"2027-03-15T12:00:00+02:00","report":{"risk":"accident","happened_at":"2027-03-15T11:30:00+02:00"},"policy_number":"060-26-000101","holder":"Зразкова Олена Іванівна","vehicle":"Škoda Octavia AA1234BC","plate":"AA1234BC","product":"casco-classic","signed":"2026-09-14","terms":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.value\":null,\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"premium_not_due\":{\"$decimal\":\"0\"}}","stated":"{\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"},\"event.payee\":\"account\"}","confirmed":["event.date","event.payee","event.repair.labour","event.repair.materials","event.repair.parts","event.risk","repair"],"estimate":{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"060-26-000101\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"accident\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"},\"event.payee\":\"account\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","repair":{"labour":"18000","materials":"6000","parts":"60000"},"payee":"account"}},"result":{"status":"ok","amount":"66000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"70000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"account_first","clause":"28.4.2","amount":"52800.00","condition":"На рахунок власника після рішення про виплату"},{"code":"account_rest","clause":"28.4.2","amount":"13200.00","condition":"Після документів про ремонт і його оплату"}],"steps":[{"code":"repair","clause":"27.2","value":"84000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"vat","clause":"27.2.6.9","value":"-14000.00","label":"ПДВ, доки ремонт не підтверджено","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 18 000 грн","clause":""},{"code":"event.repair.materials","text":"Матеріали: 6 000 грн","clause":""},{"code":"event.repair.parts","text":"Запчастини: 60 000 грн","clause":""},{"code":"event.payee","text":"Куди платити: На мій рахунок","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Без зносу","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.repair.includes_vat","text":"ціни вказано з ПДВ","clause":""},{"code":"event.repair_proved","text":"документів про виконаний ремонт ще немає","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на СТО: +14 000 грн","clause":""},{"code":"event.repair_proved","text":"з документами про виконаний ремонт: +14 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −11 666,67 грн","clause":""}],"terms":[],"waits":[{"code":"account_first","text":"5 робочих днів","clause":""},{"code":"account_rest","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]},"status":"partly_paid","assignee_id":102,"assignee_name":"Василь Врегульований","papers":[{"code":"repair_proof","name":"Документи про ремонт і його оплату","clause":"28.4.2","only_if":"для решти виплати, якщо гроші йдуть на рахунок власника"},{"code":"contract","name":"Ваш примірник договору","clause":"26.1.2","only_if":"якщо договір паперовий"},{"code":"receipts","name":"Чеки за евакуатор, рятування авто й довідки","clause":"26.1.7","only_if":"якщо були такі витрати"},{"code":"waybill","name":"Подорожній лист або наказ на водія","clause":"26.1.10.3","only_if":"якщо страхувальник — юридична особа"},{"code":"foreign_report","name":"Легалізований документ місцевої влади про подію","clause":"26.1.6","only_if":"якщо подія сталася за кордоном"},{"code":"foreign_repair","name":"Докладні фото та калькуляція іноземної СТО","clause":"26.1.15.2","only_if":"якщо авто ремонтували за кордоном"},{"code":"inheritance","name":"Свідоцтва про смерть і про право на спадщину","clause":"26.1.8","only_if":"якщо звертається спадкоємець"}],"completed_at":"2027-03-15T12:00:00+02:00","deadline":{"code":"objection","text":"Відповідь на заперечення","at":"2027-03-22T23:59:59+02:00"},"decided_at":"2027-03-15T12:00:00+02:00","decided_by":102,"objection":{"text":"Замало","at":"2027-03-15T12:00:00+02:00","against_id":102},"payee":{"name":"Зразкова Олена Іванівна","iban":"UA213223130000026007233566001","tax_id":"1759013776","typed_by":101},"schedule":[{"code":"account_first","clause":"28.4.2","condition":"На рахунок власника після рішення про виплату","amount":"52800.00","due":"2027-03-22T23:59:59+02:00","paid":"52800","paid_on":"2027-03-15"},{"code":"account_rest","clause":"28.4.2","condition":"Після документів про ремонт і його оплату","amount":"13200.00"}]}','2027-03-15 10:00:00.000000','UA213223130000026007233566001',8,NULL);
INSERT INTO "claims" VALUES(2,101,'in_review',102,'2027-03-22 21:59:59.000000','2027-03-15 10:00:00.000000',NULL,'theft','casco-classic',0,0,'070-26-000002','07026000002','KA0002EH',NULL,')pa)koba o-eha ibahibha o-eha ka0002eh 07026000002','{"owner_id":101,"name":"Олена","reported_at":"2027-03-15T12:00:00+02:00","changed_at":"2027-03-15T13:00:00+02:00","report":{"risk":"theft","happened_at":"2027-03-15T11:30:00+02:00"},"policy_number":"070-26-000002","holder":"Зразкова Олена Іванівна","vehicle":"Škoda Octavia KA0002EH","plate":"KA0002EH","product":"casco-classic","signed":"2026-09-14","terms":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.value\":null,\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000002\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"premium_not_due\":{\"$decimal\":\"0\"}}","confirmed":["event.date","event.risk"],"estimate":{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000002\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"theft\"}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"theft"}},"result":{"status":"ok","amount":"760000.00","type":"casco_payout","edition":"1","kind":"theft","loss":"800000.00","deductible":"40000.00","upper_bound":false,"schedule":[{"code":"theft_first","clause":"28.5","amount":"380000.00","condition":"Після рішення про виплату"},{"code":"theft_rest","clause":"28.5.1, 28.5.2","amount":"380000.00","condition":"Після завершення чи зупинення розслідування (не пізніш як через 6 місяців після його початку) і передання прав на авто"}],"steps":[{"code":"value","clause":"27.4","value":"800000.00","label":"Вартість авто","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-40000.00","label":"Франшиза, 5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"event.risk","text":"Подія: Викрадення","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.deductible_percent.theft","text":"Франшиза за викрадення: 5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""}],"defaults":[{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""}],"changes":[{"code":"vehicle.value","text":"якщо авто на 10% дешевше за страхову суму: −80 000 грн","clause":""}],"terms":[],"waits":[{"code":"theft_first","text":"20 робочих днів","clause":""},{"code":"theft_rest","text":"10 робочих днів","clause":""}],"never_paid":[]},"flags":[{"code":"terms_changed","text":"У реєстрі тепер інші умови, ніж ті, за якими розглядають цю справу.","cause":"24effa4a53ab"}],"status":"in_review","assignee_id":102,"assignee_name":"Василь Врегульований","papers":[{"code":"case_closed","name":"Документ про завершення розслідування","clause":"26.1.13.3","only_if":"для решти виплати"},{"code":"title_transfer","name":"Договір про передання прав на авто страховику","clause":"28.5.2","only_if":"для другої частини виплати"},{"code":"contract","name":"Ваш примірник договору","clause":"26.1.2","only_if":"якщо договір паперовий"},{"code":"receipts","name":"Чеки за евакуатор, рятування авто й довідки","clause":"26.1.7","only_if":"якщо були такі витрати"},{"code":"foreign_report","name":"Легалізований документ місцевої влади про подію","clause":"26.1.6","only_if":"якщо подія сталася за кордоном"},{"code":"inheritance","name":"Свідоцтва про смерть і про право на спадщину","clause":"26.1.8","only_if":"якщо звертається спадкоємець"}],"completed_at":"2027-03-15T12:00:00+02:00","deadline":{"code":"decision","clause":"28.2","text":"Рішення про виплату або відмову","at":"2027-03-22T23:59:59+02:00"},"pending":{"amount":"760000","by_id":102,"by_name":"Фахівець 102","at":"2027-03-15T12:00:00+02:00","needs_admin":true}}','2027-03-15 11:00:00.000000',NULL,4,102);
INSERT INTO "claims" VALUES(3,101,'awaiting_documents',102,'9000-01-01 00:00:00.000000','2027-03-15 10:00:00.000000',NULL,'accident','casco-classic',0,0,'070-26-000003','07026000003','KA0003EH',NULL,')pa)koba o-eha ibahibha o-eha ka0003eh 07026000003','{"owner_id":101,"name":"Олена","reported_at":"2027-03-15T12:00:00+02:00","changed_at":"2027-03-15T12:00:00+02:00","report":{"risk":"accident","happened_at":"2027-03-15T11:30:00+02:00"},"policy_number":"070-26-000003","holder":"Зразкова Олена Іванівна","vehicle":"Škoda Octavia KA0003EH","plate":"KA0003EH","product":"casco-classic","signed":"2026-09-14","terms":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.value\":null,\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000003\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"premium_not_due\":{\"$decimal\":\"0\"}}","stated":"{\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"}}","estimate":{"made_on":"2027-03-15","product_name":"КАСКО Класичне","edition":"1","facts":"{\"product\":\"casco-classic\",\"policy.start\":{\"$date\":\"2026-09-14\"},\"policy.end\":{\"$date\":\"2046-09-13\"},\"policy.sum_insured\":{\"$decimal\":\"800000\"},\"policy.with_wear\":false,\"policy.premium_state\":\"current\",\"policy.unpaid_premium\":{\"$decimal\":\"0\"},\"policy.deductible_percent.damage\":{\"$decimal\":\"0.5\"},\"policy.deductible_percent.theft\":{\"$decimal\":\"5\"},\"vehicle.kind\":\"car\",\"vehicle.year\":2022,\"policy_number\":\"070-26-000003\",\"open_terms\":[\"vehicle.value\",\"policy.premium\",\"vehicle.registered\",\"vehicle.invoice_date\",\"vehicle.new_price\"],\"history.claims\":0,\"history.paid\":{\"$decimal\":\"0\"},\"history.rescue_paid\":{\"$decimal\":\"0\"},\"history.towings\":0,\"history.glass_paid_without_certificate\":{\"$decimal\":\"0\"},\"history.body_claims_without_certificate\":0,\"event.date\":{\"$date\":\"2027-03-15\"},\"event.risk\":\"accident\",\"repair\":\"itemised\",\"event.repair.labour\":{\"$decimal\":\"18000\"},\"event.repair.materials\":{\"$decimal\":\"6000\"},\"event.repair.parts\":{\"$decimal\":\"60000\"}}","outcome":{"request":{"type":"casco_payout","product":"casco-classic","policy":{"start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","with_wear":false,"premium_state":"current","unpaid_premium":"0","deductible_percent":{"damage":"0.5","theft":"5"}},"vehicle":{"kind":"car","year":2022,"value":"800000"},"history":{"claims":0,"paid":"0","rescue_paid":"0","towings":0,"glass_paid_without_certificate":"0","body_claims_without_certificate":0},"event":{"date":"2027-03-15","risk":"accident","repair":{"labour":"18000","materials":"6000","parts":"60000"}}},"result":{"status":"ok","amount":"80000.00","type":"casco_payout","edition":"1","kind":"damage","loss":"84000.00","deductible":"4000.00","upper_bound":false,"schedule":[{"code":"workshop","clause":"28.4.1","amount":"80000.00","condition":"На рахунок СТО після рішення про виплату"}],"steps":[{"code":"repair","clause":"27.2","value":"84000.00","label":"Вартість ремонту","unit":"money","traveller":null},{"code":"deductible","clause":"13","value":"-4000.00","label":"Франшиза, 0,5% страхової суми","unit":"money","traveller":null}],"notes":[],"errors":[]}},"highest":null,"told":[{"code":"repair","text":"Дані про ремонт: Роботи, матеріали, запчастини","clause":""},{"code":"event.repair.labour","text":"Роботи: 18 000 грн","clause":""},{"code":"event.repair.materials","text":"Матеріали: 6 000 грн","clause":""},{"code":"event.repair.parts","text":"Запчастини: 60 000 грн","clause":""},{"code":"event.risk","text":"Подія: ДТП","clause":""},{"code":"event.date","text":"Дата події: 15.03.2027","clause":""},{"code":"product","text":"Продукт: КАСКО Класичне","clause":""},{"code":"policy.start","text":"Початок поліса: 14.09.2026","clause":""},{"code":"policy.end","text":"Кінець поліса: 13.09.2046","clause":""},{"code":"policy.sum_insured","text":"Страхова сума: 800 000 грн","clause":""},{"code":"policy.with_wear","text":"Знос деталей: Без зносу","clause":""},{"code":"policy.deductible_percent.damage","text":"Франшиза за пошкодження: 0,5%","clause":""},{"code":"policy.premium_state","text":"Чергові платежі: Сплачені вчасно","clause":""},{"code":"policy.unpaid_premium","text":"Ще не сплачено за поліс: 0 грн","clause":""},{"code":"history.claims","text":"Попередні випадки: 0","clause":""}],"assumptions":[{"code":"vehicle.value","text":"авто коштує стільки, на скільки застраховане","clause":""},{"code":"event.payee","text":"гроші йдуть одразу на СТО","clause":""},{"code":"event.evidence","text":"є довідка поліції або іншого органу","clause":""},{"code":"event.summer_tyres","text":"шини були не літні","clause":""},{"code":"event.driver_age","text":"вік водія — від 23 до 65","clause":""},{"code":"event.glass_only","text":"пошкоджено щось іще, крім скла чи фар","clause":""},{"code":"event.circumstances","text":"не було обставин, за яких поліс не платить","clause":""},{"code":"event.driver_experience","text":"стаж водія — щонайменше 2 роки","clause":""}],"defaults":[{"code":"event.repair.battery","text":"Тягова батарея: Немає","clause":""},{"code":"event.repair.includes_vat","text":"Ціни з ПДВ: Так","clause":""},{"code":"event.used_as_taxi","text":"Робота в таксі: Ні","clause":""},{"code":"event.monthly_km","text":"Пробіг за місяць, км: звичайний","clause":""},{"code":"event.costs.towing","text":"Евакуатор: Немає","clause":""},{"code":"event.costs.rescue","text":"Рятування авто: Немає","clause":""},{"code":"event.costs.certificates","text":"Довідки: Немає","clause":""},{"code":"event.recovered","text":"Відшкодував винуватець: Немає","clause":""},{"code":"event.other_insurer_paid","text":"Виплатив інший страховик: Немає","clause":""},{"code":"event.other_sum_insured","text":"Інші поліси КАСКО на суму: Немає","clause":""},{"code":"event.prior_damage","text":"Давні пошкодження: Немає","clause":""},{"code":"event.parts_kept","text":"Непередані старі деталі: Немає","clause":""}],"changes":[{"code":"event.payee","text":"з виплатою на рахунок власника без документів про ремонт: −14 000 грн","clause":""},{"code":"vehicle.value","text":"якщо авто на 20% дорожче за страхову суму: −14 000 грн","clause":""},{"code":"event.evidence","text":"без довідки: −40 000 грн","clause":""}],"terms":[],"waits":[{"code":"workshop","text":"5 робочих днів","clause":""}],"never_paid":[{"code":"servicing","text":"Гарантійний ремонт, техобслуговування, пальне й технічні рідини","clause":"27.2.6.1"},{"code":"unrelated","text":"Ремонт, не пов’язаний із цією подією","clause":"27.2.6.2"},{"code":"needless_replacement","text":"Заміна вузла, який можна відремонтувати","clause":"27.2.6.3"},{"code":"urgency","text":"Доплата за терміновість","clause":"27.2.6.4"},{"code":"whole_unit","text":"Заміна всього вузла замість окремої деталі","clause":"27.2.6.5"},{"code":"whole_body_paint","text":"Фарбування всього кузова замість пошкоджених частин","clause":"27.2.6.6"},{"code":"earlier_damage","text":"Давні пошкодження, ремонту яких страховик не бачив","clause":"27.2.6.7, 20.4.6"},{"code":"indirect","text":"Непрямі витрати: штрафи, простій, таксі, мийка, калькуляція","clause":"27.2.6.8, 20.4.1"},{"code":"vat","text":"ПДВ, якщо не підтверджено ремонт на СТО — платнику ПДВ","clause":"27.2.6.9"},{"code":"airbrushing","text":"Відновлення аерографії","clause":"20.4.2"},{"code":"keys","text":"Відновлення ключів, брелоків і документів на авто","clause":"20.4.3"},{"code":"injuries","text":"Шкода здоров’ю людей і чужому майну","clause":"20.4.5"}]},"status":"awaiting_documents","assignee_id":102,"assignee_name":"Фахівець 102","papers":[{"code":"notice","name":"Письмове повідомлення про подію","clause":"26.1.1","due":"2027-03-18T23:59:59+02:00"},{"code":"application","name":"Заява на виплату з реквізитами","clause":"26.1.9"},{"code":"identity","name":"Паспорт і податковий номер","clause":"26.1.3"},{"code":"registration","name":"Свідоцтво про реєстрацію авто","clause":"26.1.5"},{"code":"ownership","name":"Документ про майновий інтерес (право на авто)","clause":"26.1.4"},{"code":"licence","name":"Посвідчення водія","clause":"26.1.10.1"},{"code":"police_report","name":"Довідка поліції про ДТП","clause":"26.1.10.2"},{"code":"repair_estimate","name":"Рахунок СТО або висновок експерта","clause":"26.1.15.1"},{"code":"repair_proof","name":"Документи про ремонт і його оплату","clause":"28.4.2","only_if":"для решти виплати, якщо гроші йдуть на рахунок власника"},{"code":"contract","name":"Ваш примірник договору","clause":"26.1.2","only_if":"якщо договір паперовий"},{"code":"receipts","name":"Чеки за евакуатор, рятування авто й довідки","clause":"26.1.7","only_if":"якщо були такі витрати"},{"code":"waybill","name":"Подорожній лист або наказ на водія","clause":"26.1.10.3","only_if":"якщо страхувальник — юридична особа"},{"code":"foreign_report","name":"Легалізований документ місцевої влади про подію","clause":"26.1.6","only_if":"якщо подія сталася за кордоном"},{"code":"foreign_repair","name":"Докладні фото та калькуляція іноземної СТО","clause":"26.1.15.2","only_if":"якщо авто ремонтували за кордоном"},{"code":"inheritance","name":"Свідоцтва про смерть і про право на спадщину","clause":"26.1.8","only_if":"якщо звертається спадкоємець"},{"code":"own_1","name":"Запис відеореєстратора","asked":true}],"duties":[{"code":"show_vehicle","clause":"25.1.7","text":"Покажіть авто представнику страховика","at":"2027-03-22T23:59:59+02:00"}]}','2027-03-15 10:00:00.000000',NULL,0,NULL);
CREATE TABLE consents (
	person_id BIGINT NOT NULL, 
	given_at DATETIME NOT NULL, 
	CONSTRAINT pk_consents PRIMARY KEY (person_id)
);
INSERT INTO "consents" VALUES(104,'2027-03-15 10:00:12.000000');
INSERT INTO "consents" VALUES(105,'2027-03-15 11:00:12.000000');
CREATE TABLE documents (
	"key" TEXT NOT NULL, 
	name TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	issued_at DATETIME NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_documents PRIMARY KEY ("key")
);
INSERT INTO "documents" VALUES('sale:7b3d91b201c0ff91:information','ЗРАЗОК Інформаційний документ.pdf','1161b81f0ee1484dd69ccb0eb9a04dcd48c8b968cb6a6b49a88760ea07811725','2027-03-15 10:00:24.000000',X'25504446BF896C065C7DF196603E555C2A5F6C96335BE5879DD8F33D0EAE2B8A958A7225');
INSERT INTO "documents" VALUES('sale:7b3d91b201c0ff91:terms','ЗРАЗОК Загальні умови.pdf','b274f4cc908acc62eeaa906f13d7e89127e16b2aa80592d95c294c0486b11731','2027-03-15 10:00:24.000000',X'25504446C838DDF2CB4AB780C289E2C3AC772B0A0577A73A7B66521F056C0BCF4602B66A');
INSERT INTO "documents" VALUES('order:1:offer','ЗРАЗОК Договір TP-000001.pdf','5a687fc20946f930649192365f4e8c7ffa114a4376c7460064608fc2d2a3d35d','2027-03-15 10:00:27.000000',X'25504446B1423383A8B49B0D46D8698F5CF05CEEBB605F42407B2DD77EF7FCD5375DEB93');
INSERT INTO "documents" VALUES('order:1:policy','ЗРАЗОК Поліс TP-000001.pdf','d314f8da194241c5632a80e7879ef20cccc2b6962f2a31f214c8e8a25b1996f7','2027-03-15 10:00:33.000000',X'255044467EEC6728F89787DD85A7F2882DE3B22E0B647D1B7BA1A2A574FB22FE1BDF313A');
CREATE TABLE events (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	type TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	actor_id BIGINT NOT NULL, 
	actor_name TEXT NOT NULL, 
	data TEXT NOT NULL, 
	position BIGINT
);
INSERT INTO "events" VALUES(1,'claim.file','2027-03-15 10:00:00.000000',101,'Олена','{"number":"2027-000001","policy_number":"060-26-000101","status":"reported","estimate":"66000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(2,'claim.complete','2027-03-15 10:00:00.000000',102,'Василь Врегульований','{"number":"2027-000001","policy_number":"060-26-000101","status":"in_review","estimate":"66000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(3,'claim.name_payee','2027-03-15 10:00:00.000000',101,'Фахівець 101','{"number":"2027-000001","policy_number":"060-26-000101","status":"in_review","estimate":"66000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(4,'claim.approve','2027-03-15 10:00:00.000000',102,'Василь Врегульований','{"number":"2027-000001","policy_number":"060-26-000101","status":"approved","estimate":"66000.00","approved":"66000.00","paid":"0.00","balance":"66000.00","amount":"66000.00"}',NULL);
INSERT INTO "events" VALUES(5,'claim.pay','2027-03-15 10:00:00.000000',102,'Фахівець 102','{"number":"2027-000001","policy_number":"060-26-000101","status":"partly_paid","estimate":"66000.00","approved":"66000.00","paid":"52800.00","balance":"13200.00","amount":"52800.00","entry":2}',NULL);
INSERT INTO "events" VALUES(6,'claim.object','2027-03-15 10:00:00.000000',101,'Фахівець 101','{"number":"2027-000001","policy_number":"060-26-000101","status":"partly_paid","estimate":"66000.00","approved":"66000.00","paid":"52800.00","balance":"13200.00"}',NULL);
INSERT INTO "events" VALUES(7,'claim.file','2027-03-15 10:00:00.000000',101,'Олена','{"number":"2027-000002","policy_number":"070-26-000002","status":"reported","estimate":"760000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(8,'claim.complete','2027-03-15 10:00:00.000000',102,'Василь Врегульований','{"number":"2027-000002","policy_number":"070-26-000002","status":"in_review","estimate":"760000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(9,'claim.propose','2027-03-15 10:00:00.000000',102,'Фахівець 102','{"number":"2027-000002","policy_number":"070-26-000002","status":"in_review","estimate":"760000.00","approved":"0.00","paid":"0.00","balance":"0.00","amount":"760000.00"}',NULL);
INSERT INTO "events" VALUES(10,'claim.file','2027-03-15 10:00:00.000000',101,'Олена','{"number":"2027-000003","policy_number":"070-26-000003","status":"reported","estimate":"80000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(11,'claim.ask_papers','2027-03-15 10:00:00.000000',102,'Фахівець 102','{"number":"2027-000003","policy_number":"070-26-000003","status":"awaiting_documents","estimate":"80000.00","approved":"0.00","paid":"0.00","balance":"0.00"}',NULL);
INSERT INTO "events" VALUES(12,'sale.placed','2027-03-15 10:00:27.000000',104,'','{"order":1,"policy":"TP-000001","amount":{"$decimal":"176.00"}}',NULL);
INSERT INTO "events" VALUES(13,'sale.signed','2027-03-15 10:00:30.000000',104,'','{"order":1,"policy":"TP-000001","amount":{"$decimal":"176.00"}}',NULL);
INSERT INTO "events" VALUES(14,'sale.checkout','2027-03-15 10:00:33.000000',104,'','{"order":1,"policy":"TP-000001","amount":{"$decimal":"176.00"},"checkout":1}',NULL);
INSERT INTO "events" VALUES(15,'sale.issued','2027-03-15 10:00:33.000000',104,'','{"order":1,"policy":"TP-000001","amount":{"$decimal":"176.00"}}',NULL);
INSERT INTO "events" VALUES(16,'policy.changed','2027-03-15 11:00:00.000000',900,'Фахівець 900','{"number":"070-26-000002"}',NULL);
INSERT INTO "events" VALUES(17,'claim.reassess','2027-03-15 11:00:00.000000',0,'','{"number":"2027-000002","policy_number":"070-26-000002","status":"in_review","estimate":"760000.00","approved":"0.00","paid":"0.00","balance":"0.00","amount":"760000.00"}',NULL);
CREATE TABLE failed_calls (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	chat_id BIGINT NOT NULL, 
	bulk BOOLEAN NOT NULL, 
	method TEXT NOT NULL, 
	parameters TEXT NOT NULL, 
	upload BLOB, 
	about TEXT, 
	if_failed TEXT, 
	failed_at DATETIME NOT NULL, 
	error TEXT NOT NULL
);
CREATE TABLE file_contents (
	file_id BIGINT NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_file_contents PRIMARY KEY (file_id), 
	CONSTRAINT fk_file_contents_file_id FOREIGN KEY(file_id) REFERENCES files (id) ON DELETE CASCADE
);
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
, claim_id BIGINT, digest TEXT);
CREATE TABLE inbox (
	id INTEGER NOT NULL, 
	fingerprint BIGINT, 
	chat_id BIGINT NOT NULL, 
	is_signal BOOLEAN NOT NULL, 
	message_id BIGINT, 
	body TEXT, 
	received_at DATETIME NOT NULL, 
	state TEXT DEFAULT 'waiting' NOT NULL, 
	error TEXT, priority INTEGER DEFAULT '2' NOT NULL, digest BIGINT, 
	CONSTRAINT pk_inbox PRIMARY KEY (id), 
	CONSTRAINT uq_inbox_fingerprint UNIQUE (fingerprint)
);
INSERT INTO "inbox" VALUES(1,-698108048509166951,104,0,1,NULL,'2027-03-15 10:00:03.000000','done',NULL,2,-362193420906633862);
INSERT INTO "inbox" VALUES(2,3245223034072595518,104,0,NULL,NULL,'2027-03-15 10:00:06.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(3,7645532773509338413,104,0,NULL,NULL,'2027-03-15 10:00:09.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(4,4266880133007780615,104,0,NULL,NULL,'2027-03-15 10:00:12.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(5,-5411679749746616455,104,0,4,NULL,'2027-03-15 10:00:15.000000','done',NULL,2,-6613897378883156470);
INSERT INTO "inbox" VALUES(6,9044404490012356736,104,0,6,NULL,'2027-03-15 10:00:18.000000','done',NULL,2,7466935440496673032);
INSERT INTO "inbox" VALUES(7,6697823302461655969,104,0,9,NULL,'2027-03-15 10:00:21.000000','done',NULL,2,-1697006463138594118);
INSERT INTO "inbox" VALUES(8,-2895802744610473476,104,0,11,NULL,'2027-03-15 10:00:24.000000','done',NULL,2,5440160483241893758);
INSERT INTO "inbox" VALUES(9,NULL,104,1,NULL,NULL,'2027-03-15 10:00:24.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(10,-3001025787745038338,104,0,NULL,NULL,'2027-03-15 10:00:27.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(11,NULL,104,1,NULL,NULL,'2027-03-15 10:00:27.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(12,-6201097412852133311,104,0,18,NULL,'2027-03-15 10:00:30.000000','done',NULL,2,6646507555765540162);
INSERT INTO "inbox" VALUES(13,5835247339762212102,104,0,NULL,NULL,'2027-03-15 10:00:33.000000','done',NULL,1,NULL);
INSERT INTO "inbox" VALUES(14,5198425401471179823,104,0,21,NULL,'2027-03-15 10:00:33.000000','done',NULL,0,7317073501504704841);
INSERT INTO "inbox" VALUES(15,NULL,104,1,NULL,NULL,'2027-03-15 11:00:00.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(16,-8984160033545324163,105,0,1,NULL,'2027-03-15 11:00:03.000000','done',NULL,2,-7570913055039424945);
INSERT INTO "inbox" VALUES(17,5125162718308514622,105,0,NULL,NULL,'2027-03-15 11:00:06.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(18,3119634330806535826,105,0,NULL,NULL,'2027-03-15 11:00:09.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(19,-8166050605657839688,105,0,NULL,NULL,'2027-03-15 11:00:12.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(20,-1695853169272271097,105,0,4,NULL,'2027-03-15 11:00:15.000000','done',NULL,2,612572707002025256);
INSERT INTO "inbox" VALUES(21,-4062388644371636211,105,0,6,NULL,'2027-03-15 11:00:18.000000','done',NULL,2,-6852129902469285146);
INSERT INTO "inbox" VALUES(22,938456336976599357,105,0,9,NULL,'2027-03-15 11:00:21.000000','done',NULL,2,-8083006591902092208);
INSERT INTO "inbox" VALUES(23,399350545896131637,102,0,3,NULL,'2027-03-15 11:00:24.000000','done',NULL,2,5166131105098553912);
INSERT INTO "inbox" VALUES(24,-1745851050720437819,102,0,NULL,NULL,'2027-03-15 11:00:27.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(25,8771822598142048408,102,0,NULL,NULL,'2027-03-15 11:00:30.000000','done',NULL,2,NULL);
INSERT INTO "inbox" VALUES(26,1530924217926030225,102,0,NULL,NULL,'2027-03-15 11:00:33.000000','done',NULL,2,NULL);
CREATE TABLE invitations (
	token_hash TEXT NOT NULL, 
	role TEXT NOT NULL, 
	issued_by BIGINT NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_invitations PRIMARY KEY (token_hash)
);
CREATE TABLE ledger (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	claim_id BIGINT NOT NULL, 
	kind TEXT NOT NULL, 
	amount BIGINT NOT NULL, 
	day DATE NOT NULL, 
	at DATETIME NOT NULL, 
	by_id BIGINT NOT NULL, 
	by_name TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	reference TEXT NOT NULL, 
	about BIGINT, 
	CONSTRAINT fk_ledger_claim_id FOREIGN KEY(claim_id) REFERENCES claims (id)
);
INSERT INTO "ledger" VALUES(1,1,'approval',6600000,'2027-03-15','2027-03-15 10:00:00.000000',102,'Василь Врегульований','','2027-000001',NULL);
INSERT INTO "ledger" VALUES(2,1,'payment',5280000,'2027-03-15','2027-03-15 10:00:00.000000',102,'Фахівець 102','','ПІ-1',NULL);
CREATE TABLE message_tags (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	chat_id BIGINT NOT NULL, 
	message_id BIGINT NOT NULL, 
	about TEXT NOT NULL, 
	sent_at DATETIME NOT NULL, 
	CONSTRAINT uq_message_tags_chat_id_message_id UNIQUE (chat_id, message_id)
);
INSERT INTO "message_tags" VALUES(1,102,1,'"notice:claim:1"','2027-03-15 10:00:00.000000');
INSERT INTO "message_tags" VALUES(2,103,1,'"notice:claim:1"','2027-03-15 10:00:00.000000');
INSERT INTO "message_tags" VALUES(3,900,1,'"notice:claim:1"','2027-03-15 10:00:00.000000');
INSERT INTO "message_tags" VALUES(4,900,2,'"notice:claim:2"','2027-03-15 10:00:00.000000');
INSERT INTO "message_tags" VALUES(5,102,2,'"notice:claim:2"','2027-03-15 11:00:00.000000');
CREATE TABLE orders (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	person_id BIGINT NOT NULL, 
	status TEXT NOT NULL, 
	sample BOOLEAN NOT NULL, 
	amount BIGINT NOT NULL, 
	placed_at DATETIME NOT NULL, 
	paid_at DATETIME, 
	ended_at DATETIME, 
	phone TEXT NOT NULL, 
	words TEXT NOT NULL, 
	details TEXT NOT NULL
);
INSERT INTO "orders" VALUES(1,104,'issued',1,17600,'2027-03-15 10:00:27.000000','2027-03-15 10:00:33.000000',NULL,'+380671234567','sнеvснеnко оlеnа sнеvснеnко оlеnа fа123456','{"token":"0ea8f5304f792422","terms":{"sample":true,"assistance_phone":"+380 44 000 00 00","insurer":{"name":{"uk":"ПрАТ «Страхова компанія “Зразок”»","en":"Sample Insurance Company PrJSC"},"address":{"uk":"вул. Зразкова, 1, м. Київ, 00000, Україна","en":"1 Zrazkova Street, Kyiv, 00000, Ukraine"},"place":{"uk":"м. Київ","en":"Kyiv"},"edrpou":"00000000","licence":{"uk":"ліцензії немає (зразок)","en":"none (a sample)"},"contacts":"+380 44 000 00 01, support@example.com","complaints":{"uk":"Скаргу можна надіслати страховику поштою чи на його електронну адресу, а також подати до Національного банку України або до суду.","en":"A complaint may be sent to the insurer by post or email, or made to the National Bank of Ukraine or a court."}},"risks":[{"uk":"Невідкладне амбулаторне й стаціонарне лікування раптової хвороби або травми","en":"Urgent outpatient and hospital treatment of a sudden illness or injury"},{"uk":"Медичне перевезення та репатріація, зокрема в разі смерті","en":"Medical transport and repatriation, including in the event of death"},{"uk":"Втрата або пошкодження багажу, зданого перевізникові","en":"Loss of or damage to baggage checked in with a carrier"},{"uk":"Відповідальність за шкоду, ненавмисно заподіяну третім особам","en":"Liability for harm done unintentionally to third parties"}],"exclusions":[{"uk":"Планове лікування та хвороби, відомі до подорожі, крім стану, що загрожує життю","en":"Planned treatment and conditions known before the trip, unless life is in danger"},{"uk":"Події у стані алкогольного чи наркотичного сп’яніння та навмисні дії","en":"Events under the influence of alcohol or drugs, and deliberate acts"},{"uk":"Спорт і робота, не зазначені в договорі","en":"Sport and work that the contract does not name"},{"uk":"Наслідки воєнних дій","en":"Consequences of hostilities"}],"general_terms":{"name":{"uk":"Загальні умови страхування подорожей за кордон (зразок)","en":"General terms of travel insurance (a sample)"},"payout":{"uk":"Страховик оплачує рахунки закладу, який організував асистанс, або відшкодовує підтверджені витрати у гривнях: у межах страхової суми та за вирахуванням франшизи.","en":"The insurer pays the provider arranged by the assistance service, or repays proven expenses in hryvnias, within the sum insured and less the deductible."},"refusal":{"uk":"Підстави для відмови: виняток зі страхування, свідомо неправдиві відомості, несвоєчасне повідомлення без поважної причини. Відмову надсилають письмово, з обґрунтуванням.","en":"A payout may be refused for an exclusion, knowingly false information, or late notice without good reason. A refusal is given in writing, with its grounds."},"termination":{"uk":"Страхувальник може припинити договір у боті будь-якого дня, без попередження. Зміни вносяться за згодою сторін.","en":"The policyholder may end the contract in the bot on any day, without notice. Changes need the consent of both parties."},"disputes":{"uk":"Спори вирішуються переговорами, а без згоди — у суді за законодавством України.","en":"Disputes are settled by negotiation or, failing that, in court under the law of Ukraine."},"chapters":{},"expenses_percent":"30","cover_from_payment":false,"meets_visa_code":true},"product_information":{"Для кого цей продукт":"Для тих, хто тимчасово виїжджає за кордон.","Де й коли діє страхування":"На території та в строк, зазначені в договорі, крім України та країни постійного проживання.","Скільки і як платити":"Страховий платіж залежить від строку, території, програми, віку та занять мандрівників. Його сплачують одноразово, у гривнях.","Ваші обов’язки":"Надати правдиві відомості, а в разі події спершу зателефонувати до асистансу й зберегти всі документи."},"claims":{"papers":["Медичний висновок або інший документ про подію","Рахунки та квитанції про оплату","Закордонний паспорт і підтвердження дат подорожі"],"file_within":{"hours":null,"calendar_days":15,"working_days":null,"months":null},"rate_day":"event"},"programs":{"A":{"uk":"Невідкладна допомога, репатріація, багаж, відповідальність","en":"Urgent care, repatriation, baggage and liability"},"B":{"uk":"Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія","en":"Urgent care, repatriation, baggage, liability and urgent dental care"},"C":{"uk":"Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія, приїзд родича до лікарні","en":"Urgent care, repatriation, baggage, liability, urgent dental care and a relative''s visit"},"E":{"uk":"Невідкладна допомога, репатріація, багаж, відповідальність, невідкладна стоматологія, приїзд родича до лікарні, правова допомога","en":"Urgent care, repatriation, baggage, liability, urgent dental care, a relative''s visit and legal aid"}}},"territory_en":"Europe","meets_visa_code":true,"application_id":null,"quote":{"trip":{"countries":["PL"],"start":{"$date":"2027-07-10"},"end":{"$date":"2027-07-20"},"travellers":[{"$date":"1992-05-14"}],"activities":[],"sum_insured":30000,"currency":"EUR","deductible":0,"accident_sum":0,"plan":null,"commission":0,"regular_customer":false},"day":{"$date":"2027-03-15"},"rate":{"value":{"$decimal":"50"},"day":{"$date":"2027-03-15"},"sample":false},"territory":"Європа","underwriter_factor":null,"prices":{"A":{"name":"Standart","description":null,"request":{"type":"travel_quote","start":{"$date":"2027-07-10"},"end":{"$date":"2027-07-20"},"territory":"europe","sum_insured":30000,"currency":"EUR","exchange_rate":{"$decimal":"50"},"deductible":0,"accident_sum":0,"travellers":[{"birth_date":{"$date":"1992-05-14"}}],"program":"A"},"result":{"status":"ok","amount":"176.00","type":"travel_quote","edition":"1","travellers":[{"medical":"176.00","accident":"0.00"}],"steps":[{"code":"base","clause":"розд. I, п. 1.1","value":"0.32","label":"Базова ціна за день, EUR","unit":"other","traveller":null},{"code":"days","clause":"розд. V","value":"11","label":"Днів у подорожі","unit":"other","traveller":null},{"code":"program","clause":"розд. I, п. 2.1","value":"1.00","label":"Програма A (Standart)","unit":"factor","traveller":null},{"code":"deductible","clause":"розд. I, п. 2.2","value":"1.00","label":"Без франшизи","unit":"factor","traveller":null},{"code":"territory","clause":"розд. I, п. 2.3","value":"1.0","label":"Територія: Європа","unit":"factor","traveller":null},{"code":"exchange_rate","clause":"розд. V","value":"50","label":"Курс, гривень за 1 EUR","unit":"other","traveller":null},{"code":"group","clause":"розд. III, п. c","value":"1","label":"Кількість мандрівників: 1","unit":"factor","traveller":null},{"code":"age","clause":"розд. III, п. b","value":"1","label":"Вік: 35 років","unit":"factor","traveller":1},{"code":"medical","clause":"розд. V","value":"176.00","label":"Мандрівник 1: медичні витрати","unit":"money","traveller":1}],"notes":[],"errors":[]}}},"referrals":[]},"travellers":[{"name":"Shevchenko Olena","born":{"$date":"1992-05-14"},"passport":"FA123456"}],"holder":{"name":"Shevchenko Olena","born":{"$date":"1992-05-14"},"phone":"+380671234567","residence":"Київ, вул. Польова, 5","tax_id":"3373700006","passport":null}}');
CREATE TABLE outbox (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	chat_id BIGINT NOT NULL, 
	bulk BOOLEAN NOT NULL, 
	method TEXT NOT NULL, 
	parameters TEXT NOT NULL, 
	upload BLOB, 
	created_at DATETIME NOT NULL
, about TEXT, if_failed TEXT);
CREATE TABLE payout_rows (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	code TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	debt_id BIGINT NOT NULL, 
	amount BIGINT NOT NULL, 
	payee_digest TEXT NOT NULL, 
	mark BIGINT NOT NULL, 
	issued_at DATETIME NOT NULL, 
	issued_to BIGINT NOT NULL, 
	issued_to_name TEXT NOT NULL, 
	request TEXT NOT NULL, 
	void TEXT, 
	entry_id BIGINT, 
	strayed_on DATE, 
	closed BOOLEAN NOT NULL
);
CREATE TABLE policies (
	"key" TEXT NOT NULL, 
	terms TEXT NOT NULL, 
	last_day DATE NOT NULL, 
	phone TEXT, 
	bare_number TEXT NOT NULL, 
	plate TEXT, 
	words TEXT, 
	revision INTEGER NOT NULL, 
	barred_phone TEXT, recorded_at DATETIME, effective_from DATE, 
	CONSTRAINT pk_policies PRIMARY KEY ("key")
);
INSERT INTO "policies" VALUES('060-26-000101','{"number":"060-26-000101","product":"casco-classic","holder":"Зразкова Олена Іванівна","phone":"+380670000101","start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","damage_deductible_percent":"0.5","theft_deductible_percent":"5","with_wear":false,"kind":"car","make_model":"Škoda Octavia","plate":"AA1234BC","year":2022}','2046-09-13','+380670000101','06026000101','AA1234BC',')pa)koba o-eha ibahibha aa1234bc 06026000101',1,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('070-26-000002','{"number":"070-26-000002","product":"casco-classic","holder":"Зразкова Олена Іванівна","start":"2026-09-14","end":"2046-09-13","sum_insured":"900000","damage_deductible_percent":"0.5","theft_deductible_percent":"5","with_wear":false,"kind":"car","make_model":"Škoda Octavia","plate":"KA0002EH","year":2022}','2046-09-13',NULL,'07026000002','KA0002EH',')pa)koba o-eha ibahibha ka0002eh 07026000002',2,NULL,'2027-03-15 11:00:00.000000',NULL);
INSERT INTO "policies" VALUES('070-26-000003','{"number":"070-26-000003","product":"casco-classic","holder":"Зразкова Олена Іванівна","start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","damage_deductible_percent":"0.5","theft_deductible_percent":"5","with_wear":false,"kind":"car","make_model":"Škoda Octavia","plate":"KA0003EH","year":2022}','2046-09-13',NULL,'07026000003','KA0003EH',')pa)koba o-eha ibahibha ka0003eh 07026000003',1,NULL,NULL,NULL);
CREATE TABLE policy_former_users (
	user_id BIGINT NOT NULL, 
	"key" TEXT NOT NULL, 
	CONSTRAINT pk_policy_former_users PRIMARY KEY (user_id, "key"), 
	CONSTRAINT fk_policy_former_users_key FOREIGN KEY("key") REFERENCES policies ("key")
);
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
CREATE TABLE policy_requests (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	number TEXT NOT NULL, 
	wish TEXT NOT NULL, 
	author_id BIGINT NOT NULL, 
	author_name TEXT NOT NULL, 
	text TEXT NOT NULL, 
	iban TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	clause TEXT NOT NULL, 
	due_at DATETIME, 
	answer TEXT NOT NULL, 
	answered_by TEXT NOT NULL, 
	answered_at DATETIME
);
CREATE TABLE policy_versions (
	"key" TEXT NOT NULL, 
	revision INTEGER NOT NULL, 
	terms TEXT NOT NULL, 
	recorded_at DATETIME, 
	effective_from DATE, 
	CONSTRAINT pk_policy_versions PRIMARY KEY ("key", revision), 
	CONSTRAINT fk_policy_versions_key FOREIGN KEY("key") REFERENCES policies ("key")
);
INSERT INTO "policy_versions" VALUES('070-26-000002',1,'{"number":"070-26-000002","product":"casco-classic","holder":"Зразкова Олена Іванівна","start":"2026-09-14","end":"2046-09-13","sum_insured":"800000","damage_deductible_percent":"0.5","theft_deductible_percent":"5","with_wear":false,"kind":"car","make_model":"Škoda Octavia","plate":"KA0002EH","year":2022}',NULL,NULL);
CREATE TABLE rates (
	currency TEXT NOT NULL, 
	day DATE NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_rates PRIMARY KEY (currency, day)
);
INSERT INTO "rates" VALUES('EUR','2027-03-15','50');
CREATE TABLE refunds (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	person_id BIGINT NOT NULL, 
	cause TEXT NOT NULL, 
	amount BIGINT NOT NULL, 
	currency TEXT NOT NULL, 
	policy_number TEXT, 
	provider_id TEXT NOT NULL, 
	sample BOOLEAN NOT NULL, 
	due_at DATETIME NOT NULL, 
	account TEXT, 
	paid_on DATE, 
	payment_reference TEXT
);
CREATE TABLE sessions (
	chat_id BIGINT NOT NULL, 
	state TEXT NOT NULL, 
	updated_at DATETIME NOT NULL, 
	CONSTRAINT pk_sessions PRIMARY KEY (chat_id)
);
INSERT INTO "sessions" VALUES(104,'{"drafts":{"travel":{"id":"a321f804","step":1,"answers":{"countries":["PL"],"travellers":[35],"dates":[{"$date":"2027-07-10"},{"$date":"2027-07-20"}]},"trail":["countries","dates","travellers"],"scratch":{"seen":{"A":"176,00 грн","B":"242,88 грн","C":"334,40 грн","E":"528,00 грн"}},"touched_at":1805104803.0}},"last_press_at":1805104827.0,"allowances":{"codes":1805104947.0}}','2027-03-15 10:00:30.000000');
INSERT INTO "sessions" VALUES(105,'{"drafts":{"travel":{"id":"e48a360b","step":1,"answers":{"countries":["PL"],"travellers":[35],"dates":[{"$date":"2027-07-10"},{"$date":"2027-07-20"}]},"trail":["countries","dates","travellers"],"scratch":{"seen":{"A":"176,00 грн","B":"242,88 грн","C":"334,40 грн","E":"528,00 грн"}},"touched_at":1805108403.0},"travel_purchase":{"id":"97a1cc12","step":6,"answers":{"trip":{"countries":["PL"],"start":{"$date":"2027-07-10"},"end":{"$date":"2027-07-20"},"travellers":[35],"activities":[],"sum_insured":30000,"currency":"EUR","deductible":0,"accident_sum":0,"plan":null,"commission":0,"regular_customer":false},"seen":{"A":"176,00 грн","B":"242,88 грн","C":"334,40 грн","E":"528,00 грн"},"buying":true,"saved":[],"program":{"code":"A","price":"176,00 грн"},"consent":true,"travellers":[{"name":"Shevchenko Olena","born":{"$date":"1992-05-14"},"passport":"FA123456"}],"phone":"+380671234567","tax_id":"3373700006","holder":{"name":"Shevchenko Olena","born":{"$date":"1992-05-14"},"presumed":true},"identified":{"$date":"1992-05-14"}},"trail":["program","consent","travellers","phone","tax_id"],"touched_at":1805108421.0,"counted":6}},"active":"travel_purchase","last_press_at":1805108412.0}','2027-03-15 11:00:21.000000');
INSERT INTO "sessions" VALUES(102,'{"drafts":{"desk_reverse":{"id":"9824ba47","step":3,"answers":{"entries":{"2":"Виплата · 52 800,00 грн · 15.03.2027"},"entry":"2","claim":1,"seen":6,"heading":"﷐Справа № 2027-000001﷐ · Зразкова Олена Іванівна","reason":"Банк повернув платіж"},"trail":["reason"],"touched_at":1805108433.0,"counted":1}},"active":"desk_reverse","last_press":"4:f:9824ba47:1:tap:0","last_press_at":1805108433.0}','2027-03-15 11:00:33.000000');
CREATE TABLE signatures (
	subject TEXT NOT NULL, 
	person_id BIGINT NOT NULL, 
	phone TEXT NOT NULL, 
	documents TEXT NOT NULL, 
	code TEXT NOT NULL, 
	sent_at DATETIME NOT NULL, 
	signed_at DATETIME NOT NULL, 
	CONSTRAINT pk_signatures PRIMARY KEY (subject)
);
INSERT INTO "signatures" VALUES('order:1',104,'+380671234567','{"sale:7b3d91b201c0ff91:information":"1161b81f0ee1484dd69ccb0eb9a04dcd48c8b968cb6a6b49a88760ea07811725","sale:7b3d91b201c0ff91:terms":"b274f4cc908acc62eeaa906f13d7e89127e16b2aa80592d95c294c0486b11731","order:1:offer":"5a687fc20946f930649192365f4e8c7ffa114a4376c7460064608fc2d2a3d35d"}','792729','2027-03-15 10:00:27.000000','2027-03-15 10:00:30.000000');
CREATE TABLE staff (
	id BIGINT NOT NULL, 
	name TEXT NOT NULL, 
	role TEXT, 
	CONSTRAINT pk_staff PRIMARY KEY (id)
);
INSERT INTO "staff" VALUES(102,'Василь Врегульований','adjuster');
INSERT INTO "staff" VALUES(103,'Ірина Друга','adjuster');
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
INSERT INTO "tasks" VALUES(1,'claim_reminder:3',0,101,'claim_reminder','{"claim":3}','2027-03-17 07:00:00.000000',0,NULL);
INSERT INTO "tasks" VALUES(5,'sale_abandoned:104',0,104,'sale_abandoned','{}','2027-04-14 09:00:27.000000',0,NULL);
CREATE TABLE unanswered (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	kind TEXT NOT NULL, 
	day DATE NOT NULL
);
CREATE INDEX ix_applications_person_id ON applications (person_id);
CREATE INDEX ix_applications_phone ON applications (phone);
CREATE INDEX ix_applications_status ON applications (status);
CREATE INDEX ix_chats_is_open ON chats (is_open);
CREATE INDEX ix_claims_bare_number ON claims (bare_number);
CREATE INDEX ix_claims_owner_id ON claims (owner_id);
CREATE INDEX ix_claims_phone ON claims (phone);
CREATE INDEX ix_claims_plate ON claims (plate);
CREATE INDEX ix_claims_policy_key ON claims (policy_key);
CREATE INDEX ix_claims_reported_at ON claims (reported_at);
CREATE INDEX ix_claims_words_id ON claims (words, id);
CREATE INDEX ix_files_kept_owner_id ON files (kept, owner_id);
CREATE INDEX ix_inbox_failed ON inbox (chat_id) WHERE state = 'failed';
CREATE INDEX ix_inbox_received_at ON inbox (received_at);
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
CREATE INDEX ix_events_position_id ON events (position, id);
CREATE INDEX ix_policy_requests_author_id ON policy_requests (author_id);
CREATE INDEX ix_policy_requests_answered_at ON policy_requests (answered_at);
CREATE INDEX ix_claims_queue_at_id_assignee_id_waits_first_person ON claims (queue_at, id, assignee_id, waits, first_person);
CREATE INDEX ix_claims_changed_at ON claims (changed_at);
CREATE INDEX ix_claims_iban ON claims (iban);
CREATE INDEX ix_claims_status_id_changed_at ON claims (status, id, changed_at);
CREATE INDEX ix_files_claim_id ON files (claim_id);
CREATE INDEX ix_files_digest ON files (digest);
CREATE INDEX ix_ledger_claim_id ON ledger (claim_id);
CREATE INDEX ix_inbox_digest ON inbox (digest);
CREATE INDEX ix_inbox_waiting ON inbox (priority, id) WHERE state = 'waiting';
CREATE INDEX ix_orders_person_id ON orders (person_id);
CREATE INDEX ix_orders_paid_at ON orders (paid_at);
CREATE INDEX ix_orders_phone ON orders (phone);
CREATE INDEX ix_checkouts_order_id ON checkouts (order_id);
CREATE INDEX ix_checkouts_outcome ON checkouts (outcome);
CREATE INDEX ix_charges_payload ON charges (payload);
CREATE INDEX ix_refunds_person_id ON refunds (person_id);
CREATE INDEX ix_refunds_paid_on ON refunds (paid_on);
CREATE UNIQUE INDEX ix_payout_rows_code ON payout_rows (code);
CREATE INDEX ix_payout_rows_debt_id ON payout_rows (debt_id);
CREATE INDEX ix_payout_rows_closed ON payout_rows (closed);
CREATE INDEX ix_unanswered_day ON unanswered (day);
CREATE INDEX ix_chat_notices_member_id_shown_at ON chat_notices (member_id, shown_at);
CREATE INDEX ix_api_answers_at ON api_answers (at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('claims',3);
INSERT INTO "sqlite_sequence" VALUES('events',17);
INSERT INTO "sqlite_sequence" VALUES('outbox',49);
INSERT INTO "sqlite_sequence" VALUES('message_tags',5);
INSERT INTO "sqlite_sequence" VALUES('ledger',2);
INSERT INTO "sqlite_sequence" VALUES('tasks',8);
INSERT INTO "sqlite_sequence" VALUES('orders',1);
INSERT INTO "sqlite_sequence" VALUES('checkouts',1);
CREATE VIRTUAL TABLE trgm_claims USING fts5(words, content='', tokenize='trigram case_sensitive 1');
CREATE TRIGGER trgm_claims_add AFTER INSERT ON claims BEGIN INSERT INTO trgm_claims (rowid, words) VALUES (new.id, new.words); END;
CREATE TRIGGER trgm_claims_change AFTER UPDATE OF words ON claims WHEN old.words IS NOT new.words BEGIN INSERT INTO trgm_claims (trgm_claims, rowid, words) VALUES ('delete', old.id, old.words); INSERT INTO trgm_claims (rowid, words) VALUES (new.id, new.words); END;
INSERT INTO trgm_claims (rowid, words) SELECT id, words FROM claims;
COMMIT;
