"""The tunnelcheck engine. Programs and plugins import `coreengine.api`; all else here is private."""
