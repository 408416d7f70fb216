<?xml version="1.0" encoding="UTF-8"?>
<templatepool anchor="templates.ferry" name="Ferry" parent="templates.sites"/>
