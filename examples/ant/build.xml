<?xml version="1.0" encoding="UTF-8"?>
<project name="knot-guide" default="release">
  <import file="node_modules/waybill/ant/waybill.xml"/>

  <property name="version" value="3.2.0"/>

  <target name="clean" description="Remove the last build and its packages">
    <delete dir="dist"/>
    <delete dir="release"/>
  </target>

  <target name="build" description="Copy the site and stamp its version">
    <copy todir="dist" encoding="UTF-8" overwrite="true">
      <fileset dir="site"/>
      <filterset>
        <filter token="VERSION" value="${version}"/>
      </filterset>
    </copy>
  </target>

  <target name="release" depends="clean, build" description="Make the packages and check them">
    <waybill-pack version="${version}"/>
    <waybill-verify file="release/knot-guide-${version}-upload.zip" strict="true"/>
  </target>
</project>
