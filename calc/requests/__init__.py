"""The shape of each request, and the plain reasons for refusing one."""
