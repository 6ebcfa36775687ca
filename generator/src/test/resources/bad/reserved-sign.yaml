version: @project.version@
