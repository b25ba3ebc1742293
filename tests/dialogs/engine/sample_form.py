"""A small form for trying the engine apart from any real dialog."""

from dialogs.engine import flow
from dialogs.engine.fields import Choice, FreeText, Money, Ticks, YesNo
from dialogs.engine.forms import Ask, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.routes import ROUTES

KIND = Ask("kind", "Що страхуємо?", Choice({"car": "Авто", "bike": "Велосипед"}), "Річ")
GARAGE = Ask("garage", "Є гараж?", YesNo(), "Гараж", when=lambda a: a.get("kind") == "car")
VALUE = Ask("value", "Скільки коштує?", Money("150 тис", least=1), "Вартість")
EXTRAS = Ask("extras", "Що ще?", Ticks({"lock": "Замок", "lamp": "Ліхтар"}, none="Нічого"), "Ще")
NOTE = Ask("note", "Примітка?", FreeText(), "Примітка", skip="Пропустити")


async def _finish(filling):
    filling.turn.show(Screen(f"Готово: {sorted(filling.answers.items())}"))


def with_form(*questions):
    routes = Routes()
    form = routes.form(
        Form("sample", "Зразок", questions, _finish, confirm="Надіслати", precious=True)
    )

    @routes.command("sample", "Зразок")
    async def start(turn, _argument):
        await flow.start(turn, form)

    return Routes.joining(ROUTES, routes)
