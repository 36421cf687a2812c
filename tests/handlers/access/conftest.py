from tests.support.site import serve

__all__ = ["serve"]
