<?xml version="1.0" standalone="no"?>
<tech-tree>
	<description value="A meadow with one farm on it"/>
</tech-tree>
