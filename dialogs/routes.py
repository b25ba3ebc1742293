"""Every conversation of the bot. The order here is the order of the command menu."""

from dialogs.claims.routes import ROUTES as CLAIMS
from dialogs.desk.accounts import returned_files as RETURNED_FILES
from dialogs.desk.routes import ROUTES as DESK
from dialogs.engine.routes import Routes
from dialogs.motor.routes import ROUTES as MOTOR
from dialogs.people.routes import ROUTES as PEOPLE
from dialogs.policies.routes import ROUTES as POLICIES
from dialogs.privacy.screens import routes as PRIVACY
from dialogs.questions.routes import ROUTES as QUESTIONS
from dialogs.travel.routes import ROUTES as TRAVEL

ROUTES = Routes.joining(
    RETURNED_FILES, CLAIMS, TRAVEL, MOTOR, POLICIES, DESK, PEOPLE, PRIVACY, QUESTIONS
)
