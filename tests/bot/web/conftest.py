from tests.support.browser import browser
from tests.support.site import serve

__all__ = ["browser", "serve"]
