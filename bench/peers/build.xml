<project default="zip">
  <target name="zip">
    <zip basedir="${dir}" destfile="${file}" defaultexcludes="no"/>
  </target>
</project>
