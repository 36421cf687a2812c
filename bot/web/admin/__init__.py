"""Administration: guided set-up, joining, readiness and past incidents."""

from bot.web.admin import downloads
from bot.web.routing import Routes

routes = Routes([route for view in (downloads,) for route in view.routes.all])
