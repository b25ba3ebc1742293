"""The paperwork that the bot does for a claim: the payee, the forms, invoices, the inspection."""
