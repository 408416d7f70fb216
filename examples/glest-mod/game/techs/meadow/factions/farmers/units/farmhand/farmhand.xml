<?xml version="1.0" standalone="no"?>
<unit>
	<parameters>
		<size value="1"/>
		<max-hp value="400" regeneration="1"/>
		<sight value="9"/>
	</parameters>
	<commands/>
</unit>
