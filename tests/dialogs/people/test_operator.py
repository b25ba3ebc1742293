async def ask_operator(customer, text):
    await customer.says("/operator")
    await customer.taps("Даю згоду")
    await customer.says(text)


async def test_a_chat_is_relayed_both_ways(customer, agent, adjuster):
    await ask_operator(customer, "Де мій поліс <b>&?")
    assert "Передано операторові" in customer.screen
    assert "Де мій поліс <b>&?" in agent.screen
    await agent.taps("Відповісти")
    await agent.says("Уже надіслали")
    assert "Уже надіслали" in customer.screen

    await adjuster.says("/help")
    await customer.sends_album(3)
    assert customer.screen.count("Передано") == 1
    assert len(agent.files) == 3
    assert not adjuster.files

    await agent.taps("Завершити розмову")
    assert "Оператор завершив розмову" in customer.screen


async def test_nothing_is_relayed_before_consent(customer, agent):
    await customer.says("/operator", "Мій телефон 0671234567", "ні")
    assert "Без згоди" in customer.screen
    assert agent.screen == ""


async def test_a_reply_needs_no_open_dialog(customer, agent):
    await ask_operator(customer, "Є питання")
    await customer.says("/start")
    await agent.taps("Відповісти")
    await agent.says("Слухаю вас")
    await customer.says("дякую, вже розібралася")
    assert "дякую, вже розібралася" in agent.screen


async def test_a_command_takes_staff_out_of_the_chat(customer, agent):
    await ask_operator(customer, "Є питання")
    await agent.taps("Відповісти")
    await agent.says("/help", "внутрішня нотатка")
    assert "нотатка" not in customer.screen


async def test_a_chat_of_a_removed_agent_returns_to_everyone(world, customer, agent, adjuster):
    await ask_operator(customer, "Є питання")
    await agent.taps("Відповісти")
    await agent.says("Слухаю вас")
    async with world.store() as store:
        await store.staff.remove(agent.id)
    await customer.says("Секретне")
    assert "Секретне" in adjuster.screen
    assert "Секретне" not in agent.screen
    await agent.says("Я ще тут")
    assert "Я ще тут" not in customer.screen


async def test_each_caption_of_an_album_is_relayed_once(world, customer, agent):
    await ask_operator(customer, "Надсилаю фото")
    _first, second = customer.person.send_album(2, caption="Спереду")
    second["message"]["caption"] = "Ззаду"
    await world.settle()
    assert (agent.screen.count("Спереду"), agent.screen.count("Ззаду")) == (1, 1)
