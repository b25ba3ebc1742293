"""Settings, from the environment or `.env`."""

import re
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Self
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    SecretStr,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from bot.env_file import ENV_FILE, env_encoding
from bot.errors import OperatorError
from insurance.hours import Hours

PREFIX = "PARASOLKA_"
_DRIVERS = {
    "sqlite": "sqlite+aiosqlite",
    "postgres": "postgresql+asyncpg",
    "postgresql": "postgresql+asyncpg",
}


def _split(value: Any) -> Any:
    return value.replace(",", " ").split() if isinstance(value, str) else value


def _http_url(url: str) -> str:
    # urlsplit's own errors quote the value.
    with suppress(ValueError):
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return url.rstrip("/")
    raise ValueError("must be an address such as https://host or http://host:port")


def _working_hours(text: str) -> str:
    if text:
        Hours.parse(text)
    return text


def async_database_url(url: str) -> str:
    scheme, separator, rest = url.partition("://")
    driver = _DRIVERS.get(scheme.partition("+")[0])
    if not separator or driver is None:
        raise ValueError("must start with sqlite:/// or postgresql://")
    if driver.startswith("sqlite") and (not rest.startswith("/") or rest in ("/", "/:memory:")):
        raise ValueError("must name a file, as in sqlite:///data/parasolka.db")
    return f"{driver}://{rest}"


HttpUrl = Annotated[str, AfterValidator(_http_url)]
Hryvnias = Annotated[Decimal, Field(ge=0, max_digits=14, decimal_places=2)]
TelegramId = Annotated[int, Field(gt=0, lt=2**53)]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix=PREFIX,
        env_file=ENV_FILE,
        env_ignore_empty=True,
        extra="ignore",
        frozen=True,
    )

    bot_token: SecretStr | None = None
    database_url: Annotated[str, AfterValidator(async_database_url), Field(repr=False)] = (
        "sqlite:///data/parasolka.db"
    )
    api_url: HttpUrl = "https://api.telegram.org"
    nbu_url: HttpUrl = "https://bank.gov.ua"
    admin_ids: Annotated[frozenset[TelegramId], NoDecode, BeforeValidator(_split)] = frozenset()
    rulebooks: Path | None = None
    rate_limits: bool = True

    insurer_name: str = ""
    insurer_phone: str = ""
    operator_hours: Annotated[str, AfterValidator(_working_hours)] = ""
    privacy_url: HttpUrl | None = None
    products: Annotated[tuple[str, ...], NoDecode, BeforeValidator(_split)] = ()
    draft_days: Annotated[int, Field(ge=8, le=3650)] = 30
    approval_limit: Hryvnias = Decimal(100_000)
    fast_track_limit: Hryvnias | None = None
    payment_token: SecretStr | None = None

    webhook_url: HttpUrl | None = None
    webhook_secret: SecretStr | None = None
    listen: str | None = None

    @field_validator("bot_token")
    @classmethod
    def _looks_like_a_token(cls, token: SecretStr | None) -> SecretStr | None:
        if token and not re.fullmatch(r"[0-9]+:[\w-]+", token.get_secret_value(), re.ASCII):
            raise ValueError("is not a bot token; BotFather's look like 123456:ABC-def")
        return token

    @field_validator("webhook_secret")
    @classmethod
    def _telegram_takes_secret(cls, secret: SecretStr | None) -> SecretStr | None:
        if secret and not re.fullmatch(r"[\w-]{1,256}", secret.get_secret_value(), re.ASCII):
            raise ValueError("may hold only up to 256 Latin letters, digits, _ and -")
        return secret

    @field_validator("listen")
    @classmethod
    def _host_and_port(cls, listen: str | None) -> str | None:
        if listen and not (
            re.fullmatch(r".+:[0-9]{1,5}", listen) and int(listen.rpartition(":")[2]) < 2**16
        ):
            raise ValueError("must be HOST:PORT, as in 127.0.0.1:8080")
        return listen

    @model_validator(mode="after")
    def _webhook_has_a_secret(self) -> Self:
        if self.webhook_url and not self.webhook_secret:
            raise ValueError(f"{PREFIX}WEBHOOK_SECRET is required with {PREFIX}WEBHOOK_URL")
        return self

    def required_token(self) -> str:
        if self.bot_token is None:
            raise OperatorError(f"{PREFIX}BOT_TOKEN is not set; `parasolka demo` needs no token")
        return self.bot_token.get_secret_value()


def load_settings(**overrides: Any) -> Settings:
    try:
        return Settings(_env_file_encoding=env_encoding(), **overrides)
    except UnicodeDecodeError:
        raise OperatorError(".env must be saved as UTF-8") from None
    except OSError as error:
        raise OperatorError(f"cannot read .env: {error.strerror}") from None
    except ValidationError as invalid:
        # The value is never repeated: it may be a token or hold a password.
        raise OperatorError("; ".join(map(_explain, invalid.errors()))) from None


def _explain(error: Any) -> str:
    reason = str(error["msg"]).removeprefix("Value error, ").replace("Input should", "should")
    return f"{PREFIX}{str(error['loc'][0]).upper()} {reason}" if error["loc"] else reason
