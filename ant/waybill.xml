<?xml version="1.0" encoding="UTF-8"?>
<!--
  Waybill's commands as Ant tasks. See docs/tools/ant.md.

    <import file="node_modules/waybill/ant/waybill.xml"/>
-->
<project name="waybill" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <!-- Set either before the import to override it. -->
  <property name="waybill.node" value="node"/>
  <dirname property="waybill.ant.dir" file="${ant.file.waybill}"/>
  <property name="waybill.bin" location="${waybill.ant.dir}/../bin/waybill.cjs"/>

  <macrodef name="waybill" description="Runs any Waybill command, and fails the build if it fails.">
    <attribute name="command"/>
    <attribute name="basedir" default="${basedir}"/>
    <element name="arguments" implicit="true" optional="true"/>
    <sequential>
      <exec executable="${waybill.node}" dir="@{basedir}" failonerror="true" taskname="waybill">
        <arg file="${waybill.bin}"/>
        <arg line="@{command}"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="waybill-pack" description="Packs what the config says, or with destfile, one folder.">
    <attribute name="dir" default=""/>
    <attribute name="destfile" default=""/>
    <attribute name="config" default=""/>
    <attribute name="version" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <waybill command="pack">
        <arg file="@{dir}" unless:blank="@{dir}"/>
        <arg value="--output=@{destfile}" unless:blank="@{destfile}"/>
        <arg value="--config=@{config}" unless:blank="@{config}"/>
        <arg value="--define=version=@{version}" unless:blank="@{version}"/>
        <more/>
      </waybill>
    </sequential>
  </macrodef>

  <macrodef name="waybill-verify" description="Checks a package's checksums and its format's rules.">
    <attribute name="file"/>
    <attribute name="strict" default="false"/>
    <sequential>
      <waybill command="verify">
        <arg file="@{file}"/>
        <arg value="--strict" if:true="@{strict}"/>
      </waybill>
    </sequential>
  </macrodef>

  <macrodef name="waybill-run" description="Runs targets of the Waybill config.">
    <attribute name="targets" default=""/>
    <attribute name="config" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <waybill command="run">
        <arg line="@{targets}"/>
        <arg value="--config=@{config}" unless:blank="@{config}"/>
        <more/>
      </waybill>
    </sequential>
  </macrodef>
</project>
