"""Each payment gives exactly one policy or one refund due."""

import asyncio
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from decimal import Decimal
from itertools import count

import pytest

from insurance.office import Refused
from insurance.people import Actor, Role
from insurance.sales import paying, refunding
from tests.dialogs.travel.buying.steps import (
    HOLDER,
    OLENA,
    TEST_TOKEN,
    blank_pdfs,  # noqa: F401
    buy,
    outcome,
    selling,  # noqa: F401
    sign,
    to_invoice,
)

SOLD = (["TP-000001"], [])
IBAN = "UA213223130000026007233566001"


async def money_comes(world, **changes):
    """Telegram charges the last checkout, whatever the bot said to it."""
    checkout = list(world.telegram.payments.checkouts.values())[-1]
    checkout.bill |= changes
    update = world.telegram.payments.charge(checkout)
    await world.settle()
    return update


async def test_a_repeated_payment_is_one_and_a_second_is_owed_back(world, customer, adjuster):
    await to_invoice(customer)
    await customer.pays(charges=False)
    update = await money_comes(world)
    again = update | {"update_id": 9999, "message": update["message"] | {"message_id": 9999}}
    await world.app.intake.store([update, again])
    await world.settle()
    assert await outcome(world, customer) == SOLD
    await customer.pays()
    assert "уже оплачено" in customer.toast

    await money_comes(world)
    assert await outcome(world, customer) == (["TP-000001"], [("second_payment", "176.00")])
    assert "повторна оплата" in customer.screen
    await adjuster.taps("Записати повернення")
    await adjuster.says("сьогодні", "17", "так")
    assert "Кошти надіслано 15.03.2027" in customer.screen
    await adjuster.presses("refund_paid:RF-000001")
    assert "Кошти надіслано 15.03.2027" in adjuster.screen
    assert await outcome(world, customer) == SOLD


async def test_a_forwarded_or_unknown_invoice_buys_nothing(world, customer, stranger):
    await to_invoice(customer)
    await stranger.pays(customer.invoices[0])
    assert "лише той, хто його підписав" in stranger.toast
    await money_comes(world)
    await customer.pays(charges=False)
    await money_comes(world, total_amount=100_00)
    for payload in ("TP-000001:guess", "TP-99999999999999999999:x", "anything"):
        await money_comes(world, invoice_payload=payload)
    owed = [("unmatched", "176.00"), *[("unmatched", "100.00")] * 4]
    assert await outcome(world, customer, stranger) == ([], owed)


async def test_a_changed_order_is_not_paid_by_its_old_invoice(world, customer):
    await to_invoice(customer)
    await customer.taps("✏️ Змінити", "Змінити відповідь", "Програма", "Business")
    await sign(customer)
    await customer.pays(customer.invoices[0])
    assert "змінено або скасовано" in customer.toast
    await customer.pays()
    assert "242,88 грн" in customer.screen  # 176 × 1.38
    assert await outcome(world, customer) == (["TP-000002"], [])


@pytest.mark.parametrize("is_being_paid", [False, True])
async def test_erasing_ones_data_loses_no_payment(world, customer, is_being_paid):
    await to_invoice(customer)
    if is_being_paid:
        await customer.pays(charges=False)
    await customer.says("/privacy")
    await customer.taps("Стерти", "Так")
    await customer.pays()
    assert customer.toast
    async with world.store() as store:
        assert bool(await store.documents.get("order:1:offer")) == is_being_paid
    await money_comes(world)
    assert await outcome(world, customer) == (
        SOLD if is_being_paid else ([], [("unmatched", "176.00")])
    )


async def test_midnight_ends_the_price_but_not_a_checkout_under_way(world, customer, stranger):
    await to_invoice(stranger)
    await to_invoice(customer)
    world.clock.set(datetime(2027, 3, 15, 23, 59, 50))
    await customer.pays(charges=False)
    world.nbu.rates["EUR"] = Decimal(60)
    await world.passes(seconds=20)
    await money_comes(world)
    assert "176,00 грн" in customer.screen

    await stranger.pays()
    assert "до півночі" in stranger.toast
    await stranger.taps("Оновити ціну", "Standart")
    await sign(stranger)
    await stranger.pays()
    assert "211,20 грн" in stranger.screen  # 0.32 × 11 × 60
    assert await outcome(world, customer, stranger) == (["TP-000002", "TP-000003"], [])


async def test_two_checkouts_at_once_allow_one(world, customer):
    """Each in a transaction of its own, as on two workers."""
    await to_invoice(customer)
    payload, payer = customer.invoices[0].payload, Actor(customer.id, "")

    async def check_out():
        async with world.store() as store:
            office = world.app.services.office(store, world.clock())
            allowed = await paying.check_out(office, payer, payload, Decimal(176), "UAH")
            await asyncio.sleep(0.02)
            return allowed

    results = await asyncio.gather(check_out(), check_out(), return_exceptions=True)
    assert [each.code for each in results if isinstance(each, Refused)] == ["being_paid"]
    await world.passes(minutes=1)
    await customer.pays()
    assert await outcome(world, customer) == SOLD


async def test_staff_settle_a_checkout_and_a_late_message_adds_nothing(world, customer, adjuster):
    await to_invoice(customer)
    await customer.pays(charges=False)
    await world.passes(minutes=15)
    assert "TP-000001: оплату не підтверджено" in adjuster.screen
    await adjuster.says("/sales")
    await adjuster.taps("TP-000001", "Гроші надійшли")
    await adjuster.says("pay-77", "так")
    assert len(customer.files) == 1
    await adjuster.taps("Оплати не було")
    assert "уже з’ясовано" in adjuster.screen
    await money_comes(world)
    assert await outcome(world, customer) == SOLD


async def test_nobody_settles_their_own_money(world, admin):
    await to_invoice(admin)
    await admin.pays(charges=False)
    await admin.presses("checkout_paid:1")
    await admin.says("pay-77", "так")
    assert "колега" in admin.screen
    await money_comes(world, total_amount=1)
    async with world.store() as store:
        office = world.app.services.office(store, world.clock())
        for by, code in ((Actor(admin.id, "", Role.ADMIN), "own"), (Actor(5, ""), "forbidden")):
            with pytest.raises(Refused) as refusal:
                await refunding.record_paid(office, by, "RF-000001", office.today, "1")
            assert refusal.value.code == code


class Killed(BaseException):
    pass


def dying(write, commits, fatal):
    @asynccontextmanager
    async def write_until_killed(**options):
        async with write(**options) as connection:
            yield connection
            if next(commits) >= fatal:
                raise Killed

    return write_until_killed


@pytest.mark.slow
async def test_a_kill_at_every_commit_between_the_invoice_and_the_pdf(world, customer):
    """What is not committed dies with a process, so these are all the states that a kill leaves."""
    await buy(customer)
    world.strict = False
    taken, take = [], world.telegram.updates.take

    def take_and_remember():
        taken.extend(updates := take())
        return updates

    world.telegram.updates.take = take_and_remember
    for fatal in count(1):
        await world.passes(minutes=2)
        await customer.says("Польща 10–20 липня, 35 років")
        await customer.taps("Купити", "Standart", "Shevchenko")
        await sign(customer)
        commits = count(1)
        taken.clear()

        world.before_input()
        await world.app.intake.store([customer.person.pay()])
        world.database.write = dying(world.database.write, commits, fatal)
        with suppress(Killed):
            await world.settle()
            await world.settle()
        await world.restart(payment_token=TEST_TOKEN)
        # Telegram repeats whatever it was not told that we have.
        await world.app.intake.store(taken)
        await world.settle()
        await world.settle()
        sold, owed = await outcome(world, customer)
        assert (len(sold), owed) == (len(world.telegram.payments.charges), [])
        assert len({file.content for file in customer.files}) == 1
        if next(commits) <= fatal:
            break
    assert fatal > 5
    print(f"{fatal - 1} commits")


@pytest.mark.parametrize(
    "dates, days_later, cause, refund",
    [
        # 0.29 × 30 × 50 = 435, for a contract of 30 days.
        ("1–30 квітня", 30, "withdrawal", "435.00"),
        # On 15 April, 15 days are left: 217.50 less 30%.
        ("1–30 квітня", 31, "termination", "152.25"),
        # 29 days are too few to withdraw: 420.50 less 30%.
        ("1–29 квітня", 0, "termination", "294.35"),
    ],
)
async def test_giving_a_policy_up(world, customer, dates, days_later, cause, refund):
    await buy(customer, f"Польща {dates}, 34 роки")
    await world.passes(days=days_later)
    await customer.taps("Відмовитися від поліса")
    confirm = customer.buttons["Так, відмовитися"]
    await customer.presses(confirm)
    await customer.presses(confirm)
    assert await outcome(world, customer) == (["TP-000001"], [(cause, refund)])


async def test_a_refund_goes_where_its_owner_says(world, customer, stranger):
    await buy(customer, people=OLENA)
    for data in ("trip_policy:1", "trip_pdf:1", "trip_end:1", "trip_end_now:1:12320"):
        await stranger.presses(data)
        assert not stranger.screen
    await customer.taps("Відмовитися від поліса", "Так, відмовитися")
    await stranger.presses("refund_account:RF-000001")
    assert not stranger.screen
    await customer.taps("На банківський рахунок")
    await customer.says("4111 1111 1111 1111", IBAN, "так")
    async with world.store() as store:
        (refund,) = await store.refunds.due()
    assert (refund.account.iban, refund.account.tax_id) == (IBAN, HOLDER[1])


async def test_a_refund_redirected_while_it_is_recorded_is_asked_again(world, customer, adjuster):
    iban = "UA213223130000026007233566001"
    await to_invoice(customer)
    await customer.pays()
    await customer.presses("trip_end:1")
    await customer.taps("Так")
    await adjuster.taps("Записати повернення")
    await adjuster.says("сьогодні", "17")
    assert "RF-000001" in adjuster.screen
    await customer.presses("refund_account:RF-000001")
    await customer.says(iban, "так")
    await adjuster.says("так")
    assert "щойно змінив" in adjuster.screen
    assert iban in adjuster.screen
    assert "Кошти надіслано" not in customer.screen
    await adjuster.says("так")
    assert "Кошти надіслано" in customer.screen
