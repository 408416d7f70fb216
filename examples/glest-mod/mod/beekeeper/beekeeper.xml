<?xml version="1.0" standalone="no"?>
<unit>
	<parameters>
		<size value="1"/>
		<max-hp value="350" regeneration="1"/>
		<sight value="14"/>
	</parameters>
	<commands/>
</unit>
