"""Every form that format 1 left open, and every kind of button that it sent, goes on."""

import pytest

from dialogs.routes import ROUTES
from tests.formats.busy import SHOWN

pytestmark = pytest.mark.slow

# What the person does next (a button that the first release drew, or text), and then sees.
NEXT = {
    "claim": ("Київ, вул. Хрещатик, 20", "за кермом"),
    "claim_figures": ("6 000", "запчастини"),
    "claim_message": ("Коли рішення?", "Передано"),
    "claim_loose_files": ("Фото з місця події", "2027-000014"),
    "estimate": ("Учора", "14.03.2027"),
    "estimate_policy": ("Škoda Octavia KA0101EH", "умови беру з поліса"),
    "refund": ("КАСКО Класичне", "✓ Продукт"),
    "top_up": ("КАСКО Договірне", "✓ Продукт"),
    "casco": ("600 тис", "600 000"),
    "casco_request": ("✅ Даю згоду", "передано оператору"),
    "travel": ("10-20 липня", "Хто їде"),
    "travel_application": ("✅ Надіслати заявку", "T-000008"),
    "travel_referral": ("Нічого додати", "80"),
    "policy_token": ("✅ Даю згоду", "070-26-000101"),
    "operator": ("Де мій поліс?", "Передано операторові"),
    "operator_reply": ("Огляд завтра", "Огляд завтра"),
    "referral_price": ("✅ Надіслати клієнтові", "728,64"),
    "application_refusal": ("Ми не страхуємо цей ризик", "Причина: Ми не"),
    "desk_find": ("KA0102EH", "2027-000002"),
    "desk_reject": ("Фото нерозбірливе", "Клієнта повідомлено"),
    "desk_ask": ("Готово ›", "Клієнта повідомлено"),
    "desk_attach": ("KA0101EH", "070-26-000101"),
    "desk_complete": ("📥 Так, усі зібрано", "На розгляді"),
    "desk_approve": ("✅ Так, погодити", "Виплату погоджено"),
    "desk_refuse": ("1", "✓ Підстава"),
    "desk_postpone": ("1", "✓ Підстава"),
    "desk_pay": ("💸 Так, записати", "Виплачено"),
    "desk_clock": ("⏱ Так, почати відлік", "29.03.2027"),
    "desk_correct": ("💾 Зберегти у справі", "74 500,00"),
    "policy_import": ("✅ Застосувати", "Нових полісів: 1"),
}


REGISTER = (
    "Номер договору;Продукт;Страхувальник;Телефон;Початок дії;Кінець дії;Страхова сума;"
    "Франшиза пошкодження %;Знос;Тип ТЗ;Марка і модель;Держномер;Рік випуску\n"
    "060-26-000999;casco-classic;Нова Ніна Іванівна;067 000 09 99;01.01.2027;31.12.2027;"
    "800 000,00;0,5;ні;легковий;Škoda Octavia;AA9999BC;2022\n"
)


async def test_every_draft_goes_on(people, monkeypatch):
    async def kept_by_telegram(_client, _telegram_id):
        return REGISTER.encode()

    monkeypatch.setattr("bot.telegram.client.TelegramClient.download", kept_by_telegram)
    chats = {chat.id: chat for chat in people.values()}
    drafts = {form: chats[draft["chat"]] for form, draft in SHOWN["drafts"].items()}
    assert drafts.keys() == {*NEXT, "claim_upload", "policy_phone"}

    await drafts["claim_upload"].sends_document("passport.pdf")
    assert "Отримано: Свідоцтво про реєстрацію" in drafts["claim_upload"].screen
    await drafts["policy_phone"].shares_contact()
    assert "+380630000137" in drafts["policy_phone"].screen
    for form, (step, seen) in NEXT.items():
        chat, button = drafts[form], SHOWN["drafts"][form]["buttons"].get(step)
        await (chat.presses(button) if button else chat.says(step))
        assert seen in chat.screen, form

    # Other customers have written since, so the operator was asked whom the answer is for.
    await drafts["operator_reply"].taps("1")
    assert "Огляд завтра" in people["awaiting"].screen


async def test_every_kind_of_button_is_answered(people):
    chats = {chat.id: chat for chat in people.values()}
    for data, person in SHOWN["buttons"].items():
        assert ROUTES.actions[data.partition(":")[0]].parse(data) is not None, data
        # A message of its own, so that even the same screen again is a change.
        await chats[person].says("/help")
        await chats[person].presses(data)
        assert chats[person].screen or chats[person].toast, data
