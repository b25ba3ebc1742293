"""All the routes."""

from bot.api import calculating, claims, feed, moves, paperwork, payments, policies

ROUTES = [
    route
    for module in (calculating, policies, claims, moves, paperwork, payments, feed)
    for route in module.table.routes
]
