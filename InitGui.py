from midship.workbench.shell import register

register()
