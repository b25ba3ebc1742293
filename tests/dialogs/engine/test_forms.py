import pytest

from tests.dialogs.engine.sample_form import EXTRAS, GARAGE, KIND, NOTE, VALUE, with_form


@pytest.fixture(autouse=True)
async def sample(world):
    await world.restart(with_form(KIND, GARAGE, VALUE, NOTE))


async def test_a_question_takes_a_tap_or_text_and_shows_it_back(customer):
    await customer.says("/sample")
    await customer.taps("Авто")
    assert "✓ Річ: Авто" in customer.screen
    await customer.says("ага", "150 тис")
    assert "✓ Вартість: 150 000 грн" in customer.screen
    assert "крок 4 з 4" in customer.screen


async def test_a_tap_edits_the_message_in_place(customer):
    await customer.says("/sample")
    before = len(customer.person.chat.messages)
    await customer.taps("Авто")
    assert len(customer.person.chat.messages) == before


async def test_back_returns_to_the_last_question_visited(customer):
    await customer.says("/sample", "велосипед")
    await customer.taps("Назад")
    assert "Що страхуємо?" in customer.screen
    await customer.says("авто", "так", "назад")
    assert "Є гараж?" in customer.screen


async def test_a_wrong_answer_gets_the_reason_and_an_example(customer):
    await customer.says("/sample", "велосипед", "0")
    assert "має бути від 1 грн" in customer.screen
    assert "Наприклад: 150 тис" in customer.screen
    await customer.says("900")
    assert "Примітка?" in customer.screen


async def test_an_ambiguous_answer_is_asked_about(customer):
    await customer.says("/sample", "велосипед", "1.200")
    assert "✓" not in customer.screen
    await customer.taps("1 200")
    assert "✓ Вартість: 1 200 грн" in customer.screen


async def test_whatever_comes_in_the_wrong_place_repeats_the_question(customer):
    await customer.says("/sample", "велосипед")
    await customer.does(customer.person.edit, "авто")
    assert "не враховую змін" in customer.screen
    for wrong in (customer.sends_sticker, customer.sends_voice, customer.shares_location):
        await wrong()
        assert "⚠️" in customer.screen
        assert "Скільки коштує?" in customer.screen
    await customer.sends_album(5)
    assert customer.screen.count("Скільки коштує?") == 1


async def test_a_changed_answer_keeps_the_rest_and_drops_what_no_longer_applies(customer):
    await customer.says("/sample", "авто", "так", "900", "пропустити")
    await customer.taps("Змінити", "Річ", "Велосипед")
    assert "Вартість: 900 грн" in customer.screen
    await customer.says("так")
    assert "[('kind', 'bike'), ('note', None), ('value', Decimal('900" in customer.screen


async def test_an_old_button_never_acts_on_a_newer_draft(customer):
    await customer.says("/sample")
    old = customer.buttons["Авто"]
    await customer.says("/cancel", "/sample")
    await customer.presses(old)
    assert customer.toast == "Ця кнопка вже не діє."
    await customer.says("велосипед")
    assert "✓ Річ: Велосипед" in customer.screen


async def test_a_button_of_a_past_step_shows_the_current_one(customer):
    await customer.says("/sample")
    old = customer.buttons["Велосипед"]
    await customer.says("авто")
    await customer.presses(old)
    assert "Є гараж?" in customer.screen


async def test_a_double_tap_acts_once(world, customer):
    await customer.says("/sample", "велосипед", "900", "синій")
    send = customer.buttons["Надіслати"]
    customer.person.press_data(send)
    customer.person.press_data(send)
    await world.settle()
    texts = [message.text for message in customer.person.chat.messages]
    assert texts[-1].startswith("Готово")
    assert sum(text.startswith("Готово") for text in texts) == 1


@pytest.mark.parametrize("move", ["tap:plane", "finish:", "act:x", "edit:value", "reading:0", "x"])
async def test_a_forged_move_changes_nothing(customer, move):
    await customer.says("/sample")
    await customer.presses(customer.buttons["Авто"].replace("tap:car", move))
    assert "Що страхуємо?" in customer.screen
    assert "✓" not in customer.screen


async def test_a_cancelled_precious_draft_can_be_brought_back(customer):
    await customer.says("/sample", "велосипед")
    await customer.taps("Скасувати", "Повернути чернетку")
    assert "Скільки коштує?" in customer.screen


async def test_a_quote_in_the_middle_of_a_draft_leaves_a_way_back(customer):
    await customer.says("/sample", "велосипед", "/travel", "Польща", "10-20 липня", "35")
    await customer.taps("↩️ Зразок")
    await customer.says("900")
    assert "Примітка?" in customer.screen


async def test_a_draft_is_resumed_or_started_over(customer):
    await customer.says("/sample", "велосипед", "/sample")
    assert "Скільки коштує?" in customer.screen
    await customer.taps("Почати заново")
    assert "Що страхуємо?" in customer.screen


async def test_a_draft_goes_on_after_its_form_gained_and_lost_a_question(world, customer):
    await customer.says("/sample", "авто", "так", "900")
    await world.passes(days=7)
    await world.restart(with_form(KIND, EXTRAS, VALUE))
    await customer.says("синій колір")
    assert "Що ще?" in customer.screen
    await customer.taps("Замок", "Ліхтар", "Замок", "Готово")
    assert "Річ: Авто\nЩе: Ліхтар\nВартість: 900 грн" in customer.screen


async def test_typed_markup_stays_text(customer):
    await customer.says("/sample", "велосипед", "900", "<b>&amp; \ufdd0=1+1")
    assert "Примітка: <b>&amp; =1+1" in customer.screen


async def test_a_group_gets_only_a_pointer_to_the_private_chat(world, customer):
    await customer.says("/sample", "велосипед")
    in_group = customer.person.in_group()
    in_group.say("/sample")
    in_group.say("просто розмова")
    await world.settle()
    (reply,) = [message.text for message in in_group.chat.messages if message.from_bot]
    assert "лише в особистому чаті" in reply


async def test_cancel_during_a_change_keeps_the_answers(customer):
    await customer.says("/sample", "велосипед", "900", "синій")
    await customer.taps("Змінити", "Вартість", "Скасувати")
    assert "Вартість: 900 грн" in customer.screen
