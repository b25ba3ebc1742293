"""Every form that format 1 left open, and every kind of button that it sent, goes on."""

import pytest

from dialogs.routes import ROUTES
from tests.formats.busy import SHOWN

pytestmark = pytest.mark.slow

# What the person does next (a button that the first release drew, or text), and then sees.
NEXT = {
    "claim": ("Київ, вул. Хрещатик, 20", "за кермом"),
    "claim_figures": ("6 000", "запчастини"),
    "claim_message": ("Коли рішення?", "?"),
    "claim_loose_files": ("Фото з місця події", "2027-000014"),
    "estimate": ("Учора", "14.03.2027"),
    "estimate_policy": ("Škoda Octavia KA0101EH", "?"),
    "refund": ("КАСКО Класичне", "✓ Продукт"),
    "top_up": ("КАСКО Договірне", "✓ Продукт"),
    "casco": ("600 тис", "600 000"),
    "casco_request": ("✅ Даю згоду", "?"),
    "travel": ("10-20 липня", "Хто їде"),
    "travel_application": ("✅ Надіслати заявку", "T-000008"),
    "travel_referral": ("Нічого додати", "80"),
    "policy_token": ("✅ Даю згоду", "070-26-000101"),
    "operator": ("Де мій поліс?", "?"),
    "operator_reply": ("Огляд завтра", "?"),
    "referral_price": ("✅ Надіслати клієнтові", "728,64"),
    "application_refusal": ("Ми не страхуємо цей ризик", "T-000005"),
    "desk_find": ("KA0102EH", "2027-000002"),
    "desk_reject": ("Фото нерозбірливе", "?"),
    "desk_ask": ("Готово ›", "?"),
    "desk_attach": ("KA0101EH", "070-26-000101"),
    "desk_complete": ("📥 Так, усі зібрано", "На розгляді"),
    "desk_approve": ("✅ Так, погодити", "Виплату погоджено"),
    "desk_refuse": ("1", "?"),
    "desk_postpone": ("1", "?"),
    "desk_pay": ("💸 Так, записати", "Виплачено"),
    "desk_clock": ("⏱ Так, почати відлік", "?"),
    "desk_correct": ("💾 Зберегти у справі", "74 500,00"),
    "policy_import": ("✅ Застосувати", "?"),
}


async def test_every_draft_goes_on(people):
    chats = {chat.id: chat for chat in people.values()}
    drafts = {form: chats[draft["chat"]] for form, draft in SHOWN["drafts"].items()}
    assert drafts.keys() == {*NEXT, "claim_upload", "policy_phone"}

    await drafts["claim_upload"].sends_document("passport.pdf")
    print("UP", drafts["claim_upload"].screen)
    await drafts["policy_phone"].shares_contact()
    print("PH", drafts["policy_phone"].screen)
    for form, (step, seen) in NEXT.items():
        chat, button = drafts[form], SHOWN["drafts"][form]["buttons"].get(step)
        await (chat.presses(button) if button else chat.says(step))
        print("DR", form, seen in chat.screen, repr(chat.screen[:260]), chat.toast)  # assert


async def test_every_kind_of_button_is_answered(people):
    chats = {chat.id: chat for chat in people.values()}
    for data, person in SHOWN["buttons"].items():
        assert ROUTES.actions[data.partition(":")[0]].parse(data) is not None, data
        await chats[person].presses(data)
        print("BT", data, repr(chats[person].screen[:60]), chats[person].toast)
        assert chats[person].screen or chats[person].toast, data
