"""All the routes."""

from bot.api import calculating, claims, feed, moves, policies

ROUTES = [
    route
    for module in (calculating, policies, claims, moves, feed)
    for route in module.table.routes
]
