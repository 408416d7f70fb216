<?xml version="1.0" encoding="UTF-8"?>
<template anchor="template.ferry.page" name="Page" type="6000" suffix="html">
  <source><![CDATA[<h1><sp:print name="sp_title"/></h1>
<sp:print name="sp_content"/>]]></source>
</template>
