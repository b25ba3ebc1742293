"""The register sent to the bot. Each check and each import is a real process."""

import pytest

from dialogs.policies.uploading import progress
from insurance.people import Role
from tests.bot.register.files import as_csv, as_xlsx, one_row, sample_rows
from tests.bot.register.sample import CLASSIC, REGISTER, link, load_register, sample_policy

pytestmark = pytest.mark.slow


async def stored(world):
    async with world.store() as store:
        return await store.policies.get(CLASSIC)


@pytest.mark.slow
async def test_a_preview_then_the_import_which_keeps_links(world, admin, customer):
    await link(customer, sum_insured=700_000)
    rows = [[*row, "VIN"] for row in sample_rows()] + [["Разом"]]
    await admin.sends_document("<b>&.xlsx", as_xlsx(rows))
    for words in ("«<b>&.xlsx»", "Нових полісів: 4", "Страхова сума (1)", "стовпці: VIN"):
        assert words in admin.screen
    assert (await stored(world)).sum_insured == 700_000
    await admin.taps("Застосувати")
    assert "імпортовано" in admin.screen
    await customer.says("/policies")
    await customer.taps("Octavia")
    assert "800 000 грн" in customer.screen


@pytest.mark.slow
async def test_only_the_latest_preview_can_be_confirmed(world, admin):
    await load_register(world)
    await admin.sends_document("a.csv", as_csv(one_row({"Телефон": "0501112233"})))
    assert "попередній телефон втрачає доступ: 1" in admin.screen
    earlier = admin.buttons["✅ Застосувати"]
    await admin.sends_document("b.csv", REGISTER.read_bytes())
    assert "уже є в реєстрі" in admin.screen
    await admin.presses(earlier)
    assert await stored(world) == sample_policy()


@pytest.mark.slow
async def test_a_demoted_admin_cannot_confirm(world):
    deputy = await world.chat("Заступник", role=Role.ADMIN)
    await deputy.sends_document("a.csv", REGISTER.read_bytes())
    async with world.store() as store:
        await store.staff.save(deputy.id, "Заступник", Role.ADJUSTER)
    await deputy.taps("Застосувати")
    assert await stored(world) is None


@pytest.mark.slow
@pytest.mark.parametrize(("answer", "applied"), [("так", True), ("ні", False)])
async def test_the_answer_may_be_typed(world, admin, answer, applied):
    await admin.sends_document("a.csv", REGISTER.read_bytes())
    await admin.says(answer)
    assert bool(await stored(world)) == applied


@pytest.mark.slow
async def test_many_mistakes_come_as_a_file(world, admin):
    header, *rows = sample_rows()
    for row in rows[1:]:
        row[6], row[13] = "<b>&", "човен"
    await admin.sends_document("a.csv", as_csv([header, *rows]))
    assert "Рядок 3, стовпець «Страхова сума»: «<b>&»" in admin.screen
    assert len(admin.files[0].content.splitlines()) == 8
    assert await stored(world) is None


async def test_a_file_past_the_download_limit(admin):
    await admin.sends_document("a.csv", size=21 * 2**20)
    assert "лише 20 МБ" in admin.screen


async def test_only_an_admins_file_is_read(customer, adjuster):
    for chat in (customer, adjuster):
        await chat.sends_document("a.csv", REGISTER.read_bytes())
        assert "a.csv" not in chat.screen


async def test_the_template_is_two_taps_from_the_policies(admin):
    await admin.says("/policies")
    await admin.taps("Завантажити реєстр", "Отримати шаблон")
    assert [file.name for file in admin.files] == ["Реєстр договорів.xlsx"]


def test_the_bar_shows_the_share_done():
    assert progress("a.csv", 37, 100).text.endswith("▰▰▰▱▱▱▱▱▱▱ 37%")
