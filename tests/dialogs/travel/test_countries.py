async def test_a_country_offered_for_a_typo_has_one_button(customer):
    await customer.says("Катре, гроші надіслали 22.03")
    rows = customer.message("яка країна").buttons
    assert [button["text"] for row in rows for button in row].count("Єгипет") == 1
