<?xml version="1.0" standalone="no"?>
<unit>
	<parameters>
		<size value="4"/>
		<max-hp value="5000" regeneration="0"/>
		<sight value="6"/>
	</parameters>
	<commands>
		<command>
			<type value="produce"/>
			<name value="hire_farmhand"/>
			<produced-unit name="farmhand"/>
		</command>
	</commands>
</unit>
