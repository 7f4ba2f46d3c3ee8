"""The public API, for programs and plugins. `api.pyi` lists the names; each is imported when first used."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub("coreengine", __file__)
