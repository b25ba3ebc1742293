"""All the routes."""

from bot.api import calculating, claims, feed, moves, payments, policies

ROUTES = [
    route
    for module in (calculating, policies, claims, moves, payments, feed)
    for route in module.table.routes
]
