"""Settings from the environment, and from `.env` where the environment is silent."""

import io
import os
import socket
from pathlib import Path
from typing import Annotated

from dotenv import dotenv_values
from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from core.errors import InputError
from storage.files.text import read_text

ENV_FILE = Path(".env")
ApiRoot = Annotated[str, Field(pattern=r"^https?://\S+$")]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_ignore_empty=True, str_strip_whitespace=True, extra="ignore")

    database_url: str = "sqlite:///muster.db"
    muster_facility: Path | None = None
    slack_bot_token: SecretStr | None = None
    slack_app_token: SecretStr | None = None
    slack_signing_secret: SecretStr | None = None
    slack_api_url: ApiRoot | None = None
    telegram_bot_token: SecretStr | None = None
    telegram_api_url: ApiRoot | None = None
    muster_url: ApiRoot | None = None
    host: str = "127.0.0.1"
    port: int = Field(default=8000, ge=0, le=65535)

    @property
    def has_tokens(self) -> bool:
        return any((self.slack_bot_token, self.slack_app_token, self.slack_signing_secret, self.telegram_bot_token))

    @property
    def page_address(self) -> str:
        """What sign-in links begin with. "Every address" is none that a phone could open, so it gives way to a name."""
        if self.muster_url:
            return self.muster_url.rstrip("/")
        host = socket.gethostname() if self.host in ("0.0.0.0", "::") else self.host
        return f"http://{f'[{host}]' if ':' in host else host}:{self.port}"


def load_settings() -> Settings:
    saved = dotenv_values(stream=io.StringIO(read_text(ENV_FILE, max_bytes=1 << 20))) if ENV_FILE.is_file() else {}
    unset = {name.lower(): value for name, value in saved.items() if value and not os.environ.get(name.upper())}
    try:
        return Settings(**{name: value for name, value in unset.items() if name in Settings.model_fields})  # type: ignore[arg-type]
    except ValidationError as error:
        fault = error.errors()[0]
        cause = "it must begin with https:// or http://" if "pattern" in fault["type"] else fault["msg"].lower()
        raise InputError(f"The setting {str(fault['loc'][0]).upper()} is wrong: {cause}.") from None
