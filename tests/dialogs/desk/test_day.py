"""An adjuster's day, counted in inputs: routine claims, the fast track, exits and second looks."""

from decimal import Decimal

from insurance.claims import filing, handling, papers, payments
from insurance.claims.claim import NOBODY, Status
from insurance.files import Attachment
from insurance.people import Actor, Role
from insurance.policies import changes
from tests.dialogs.claims.steps import in_one_step, labour, last, move
from tests.dialogs.desk.sample_claims import (
    POLICY,
    TO_ACCOUNT,
    approved,
    filed,
    in_review,
    moved,
    opens,
    policy_of,
    stored,
)


async def sends(customer, claim, *codes):
    async def step(turn):
        by = Actor(customer.id, "Олена")
        for code in codes or [paper.code for paper in claim.missing_papers]:
            file = await turn.store.files.add(
                by.id, Attachment("document", code, name="scan.pdf"), turn.now
            )
            await turn.store.files.save_content(file, f"{claim.id} {code}".encode())
            sent = await filing.add_files(turn.office, by, claim.id, code, [file])
        await filing.receipt_files(turn.office, by, sent)

    await in_one_step(customer, step)
    await customer.world.settle()


async def test_a_routine_claim_is_settled_and_paid_in_seven_inputs(world, customer, adjuster):
    claim = await filed(world, customer)
    await sends(customer, claim)
    await adjuster.taps("Відкрити справу", "Перевірити документи")
    assert len(adjuster.files) == len(claim.missing_papers)
    await adjuster.taps("Прийняти всі")
    assert "Запчастини: 60 000 грн — зі слів клієнта" in adjuster.screen
    await adjuster.taps("Так, погодити", "Записати 80 000,00", "Сьогодні", "Так, записати")
    assert (await stored(world, claim)).status is Status.PAID


async def test_papers_are_checked_one_after_another_and_none_unseen(world, customer, adjuster):
    claim = await filed(world, customer)
    await sends(customer, claim, "identity", "licence")
    await opens(adjuster, claim)
    await adjuster.taps("Перевірити документи")
    accept_all = adjuster.buttons["✅ Прийняти всі"]
    await sends(customer, claim, "registration")
    await adjuster.presses(accept_all)
    assert "Надійшли нові файли" in adjuster.screen
    await adjuster.taps("Перевірити документи", "По одному", *["✅ Прийняти"] * 3)
    assert "прийнято 3" in adjuster.screen.lower()


async def test_the_fast_track_takes_one_input(world, customer, adjuster):
    await world.restart(fast_track_limit=30_000)
    small = await filed(world, customer, POLICY, labour(30_000))
    await sends(customer, small)
    await adjuster.taps("Погодити 26 000,00")
    assert (await stored(world, small)).approved == 26_000
    await sends(customer, await filed(world, customer, policy_of(1)))
    assert "Швидке" not in adjuster.screen


async def test_accepting_proof_of_repair_offers_the_vat(world, customer, adjuster):
    claim = await approved(world, customer, adjuster, POLICY, TO_ACCOUNT)
    await moved(world, adjuster, payments.pay, claim, Decimal(52_800), world.clock().date())
    await sends(customer, claim, "repair_proof")
    await adjuster.taps("Відкрити справу", "Перевірити документи", "Прийняти всі")
    assert "платник ПДВ" in adjuster.screen and "80 000,00 грн" in adjuster.screen
    await adjuster.taps("додати ПДВ", "Так, погодити")
    assert "27 200,00 грн — до 22.03.2027" in last(customer)


async def test_a_large_approval_goes_to_an_admin(world, customer, adjuster, admin):
    await opens(adjuster, await in_review(world, customer, adjuster, facts={}, risk="theft"))
    await adjuster.taps("Погодити", "Так, погодити")
    assert "Чекає на адміністратора" in adjuster.screen and "760 000" not in customer.screen
    await admin.says("/queue")
    assert "Погодити 1" in admin.buttons
    await admin.taps("Переглянути й погодити", "Так, погодити")
    assert "760 000,00 грн" in customer.screen


async def test_a_payment_is_reversed_and_its_approval_revoked(world, customer, adjuster):
    claim = await approved(world, customer, adjuster)
    await opens(adjuster, claim)
    await adjuster.taps("Записати 80 000,00", "Сьогодні", "Змінити", "Сума")
    await adjuster.says("30 000")
    await adjuster.taps("Так, записати", "Кошти", "Сторнувати", "Банк повернув", "Так, сторнувати")
    assert "30 000,00 грн від 15.03.2027 скасовано" in last(customer)
    await adjuster.taps("Інші дії", "Скасувати погодження")
    await adjuster.says("Не той поліс <b>")
    await adjuster.taps("Так, скасувати")
    assert "На розгляді" in last(customer) and "Причина: Не той поліс <b>" in last(customer)


async def test_an_overpayment_comes_back(world, customer, adjuster):
    claim = await approved(world, customer, adjuster)
    await moved(world, adjuster, payments.pay, claim, Decimal(80_000), world.clock().date())
    await moved(world, adjuster, handling.correct, claim, {"event.repair.parts": Decimal(50_000)})
    await opens(adjuster, claim)
    await adjuster.taps("Погодити", "Так, погодити")
    assert "повернути страховику 10 000,00 грн" in last(customer)
    await adjuster.taps("Кошти повернулися", "Клієнт", "10 000,00", "Сьогодні", "переплату")
    await adjuster.taps("Так, записати")
    assert (await stored(world, claim)).balance == 0


async def test_flags_hold_an_approval_until_each_is_dealt_with(world, customer, adjuster, admin):
    first, second = [await in_review(world, customer, adjuster) for _twice in range(2)]
    await world.passes(hours=1)
    raised = POLICY.model_copy(update={"damage_deductible_percent": Decimal(2)})
    await move(admin, changes.revise, raised)
    await opens(adjuster, first)
    await adjuster.taps("Погодити")
    assert "Спершу зніміть" in adjuster.screen
    await adjuster.taps("Позначки")
    assert "80 000,00 грн → 68 000,00 грн" in adjuster.screen
    await adjuster.taps("Лишити попередні умови")
    await adjuster.says("Зміна після події")
    await opens(adjuster, second)
    await adjuster.taps("Позначки", "Закрити цю", first.number, "двічі", "Так, закрити")
    assert f"розглядаємо у справі № {first.number}" in last(customer)
    await opens(adjuster, first)
    await adjuster.taps("Погодити", "Так, погодити")
    await customer.presses(f"claim_history:{first.id}:0")
    assert "80 000,00 грн" in customer.screen and "Зміна після події" not in customer.screen


async def test_an_objection_is_answered_by_a_colleague(world, customer, adjuster, admin):
    await opens(adjuster, await filed(world, customer))
    await adjuster.taps("Відмовити", "1", "Без пояснення", "Так, відмовити")
    await customer.taps("Заперечити")
    await customer.says("Поліс діяв, ось чому я не згодна")
    assert "до 22.03.2027" in customer.screen and "Поліс діяв" not in adjuster.screen
    await admin.taps("Відповісти на заперечення")
    await admin.says("Ви праві")
    await admin.taps("Так, надіслати", "Інші дії", "Відкрити знову")
    await admin.says("Заперечення прийнято")
    await admin.taps("Так, відкрити")
    assert "На розгляді" in last(customer)


async def test_what_is_written_stays_with_the_claim_and_a_note_with_staff(
    world, customer, adjuster
):
    claim = await in_review(world, customer, adjuster)
    await customer.presses(f"claim_write:{claim.id}")
    await customer.says("Коли приїде експерт?")
    await adjuster.replying_to(adjuster.message("Коли приїде")).says("Завтра о десятій")
    assert "Завтра о десятій" in last(customer)
    await adjuster.taps("Інші дії", "Нотатка")
    await adjuster.says("Перевірити пробіг")
    await customer.says("/privacy")
    await customer.taps("Стерти", "Так")
    await customer.presses(f"claim_history:{claim.id}:0")
    assert "Коли приїде" in customer.screen and "Завтра" in customer.screen
    await adjuster.taps("Історія")
    assert "пробіг" in adjuster.screen and "пробіг" not in customer.screen


async def test_staff_see_their_own_claim_only_as_a_customer(world, adjuster, admin):
    claim = await in_review(world, adjuster, admin)
    for action in ("desk_open", "desk_approve", "desk_log", "desk_flags"):
        await adjuster.presses(f"+{action}:{claim.id}" + ":0" * (action == "desk_log"))
        assert "ваша власна справа" in adjuster.screen and "80 000" not in adjuster.screen


async def test_the_customers_later_figure_is_taken_or_declined(world, customer, adjuster):
    claim = await approved(world, customer, adjuster)
    await move(customer, filing.state_facts, claim.id, {"event.repair.parts": Decimal(70_000)})
    await adjuster.taps("Відкрити справу", "Нові дані клієнта")
    assert "80 000,00 грн → 90 000,00 грн" in adjuster.screen
    await adjuster.taps("Відхилити")
    await adjuster.says("Немає рахунка")
    assert "Немає рахунка" in last(customer) and not (await stored(world, claim)).proposed


async def test_a_typed_payee_is_checked(world, customer, adjuster):
    await opens(adjuster, await in_review(world, customer, adjuster))
    await adjuster.taps("Інші дії", "Отримувач", "Клієнт", "Зразкова")
    await adjuster.says("UA213223130000026007233566002")
    assert "помилкова цифра" in adjuster.screen
    await adjuster.says("ua21 3223 1300 0002 6007 2335 6600 1", "1759013776")
    await adjuster.taps("Так, зберегти", "Погодити")
    assert "рахунок …6001" in last(customer) and "ще й колега" in adjuster.screen


async def test_a_claim_comes_by_phone(world, adjuster):
    async with world.store() as store:
        await store.policies.save([POLICY])
    await adjuster.says("/queue")
    await adjuster.taps("Нова справа")
    await adjuster.says("AA1234BC", "ДТП", "вчора о 18:30", "ні")
    await adjuster.taps("Європротокол", "Невідомо")
    await adjuster.says("Удар у задній бампер")
    await adjuster.taps("Зареєструвати")
    assert "Клієнта немає в боті" in adjuster.screen
    async with world.store() as store:
        claim = await store.claims.get(1)
    assert (claim.owner_id, claim.evidence, claim.event_date.day) == (NOBODY, "europrotocol", 14)


async def test_next_skips_what_waits_for_the_customer_and_all_are_handed_over(
    world, customer, adjuster
):
    colleague = await world.chat("Ірина Друга", role=Role.ADJUSTER)
    first, waiting, third = [
        await in_review(world, customer, adjuster, policy_of(n)) for n in range(3)
    ]
    await moved(world, adjuster, papers.ask, waiting, [], "Запис відеореєстратора")
    await opens(adjuster, third)
    await adjuster.taps("Наступна")
    assert first.number in adjuster.screen
    await adjuster.says("/queue")
    await adjuster.taps("Передати всі", "Ірина", "у відпустці", "Так, передати")
    assert "Передано справ: 3" in adjuster.screen and waiting.number in colleague.screen
