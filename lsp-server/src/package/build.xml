<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the shaded jar and src/dist into target/dist and the zip. Maven runs this in the package phase. -->
<project name="package" default="zip">
  <property name="root" location="${module}/.."/>
  <property name="dist" location="${target}/dist"/>
  <property name="training" location="${target}/training"/>
  <!-- What an editor sends the server, headers included, from `initialize` to `exit`. -->
  <property name="session" location="${module}/src/package/session.jsonrpc"/>
  <available property="has.session" file="${session}"/>

  <target name="layout">
    <!-- New files, never overwritten ones: a running server keeps reading its old jar. -->
    <delete file="${target}/dist.stamp"/>
    <delete dir="${dist}"/>
    <delete dir="${training}"/>
    <mkdir dir="${training}"/>
    <copy todir="${dist}">
      <fileset dir="${module}/src/dist"/>
      <fileset dir="${root}" includes="LICENSE NOTICE"/>
    </copy>
    <copy file="${target}/yangpp.jar" todir="${dist}/lib"/>
    <!-- With no arguments the launcher is the server, so the name that editors know is a plain copy. -->
    <copy file="${dist}/bin/yangpp" tofile="${dist}/bin/yang-language-server"/>
    <copy file="${dist}/bin/yangpp.cmd" tofile="${dist}/bin/yang-language-server.cmd"/>
    <chmod dir="${dist}/bin" excludes="*.cmd" perm="755"/>
  </target>

  <!-- Runs yangpp and lists the classes that it loads. The outcome is for the tests to judge. -->
  <macrodef name="train">
    <attribute name="name"/>
    <attribute name="mode"/>
    <element name="run" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/java" dir="${root}" timeout="120000" output="${training}/@{name}.log"
            resultproperty="@{name}.status">
        <arg value="@${dist}/lib/common.options"/>
        <arg value="@${dist}/lib/@{mode}.options"/>
        <arg value="-XX:+UseSerialGC"/>
        <arg value="-XX:DumpLoadedClassList=${training}/@{name}.classlist"/>
        <arg value="-cp"/>
        <arg file="${dist}/lib/yangpp.jar"/>
        <arg value="org.yangpp.Main"/>
        <run/>
      </exec>
    </sequential>
  </macrodef>

  <target name="train-command" depends="layout">
    <train name="check" mode="command">
      <!-- The tour, real IETF modules, and a warning. An error would have Ant print a false alarm. -->
      <arg line="--check samples semantics/target/classes/META-INF/yang lsp-server/src/package/training"/>
    </train>
  </target>

  <target name="train-server" depends="layout" if="has.session">
    <train name="session" mode="server">
      <arg value="--stdio"/>
      <redirector input="${session}"/>
    </train>
  </target>

  <!-- The launcher makes the user's class-data archive from this list, so it keeps only what Java 17 and later all read. -->
  <target name="classlist" depends="train-command, train-server">
    <concat destfile="${dist}/lib/yangpp.classlist" eol="lf" fixlastline="true">
      <fileset dir="${training}" includes="*.classlist"/>
      <filterchain>
        <tokenfilter>
          <replaceregex pattern=" id: \d+$" replace=""/>
        </tokenfilter>
        <linecontainsregexp>
          <regexp pattern="^(@lambda-.*|[^@# ]+)\s*$"/>
        </linecontainsregexp>
      </filterchain>
    </concat>
  </target>

  <target name="zip" depends="classlist">
    <delete file="${target}/yangpp-${version}.zip"/>
    <zip destfile="${target}/yangpp-${version}.zip">
      <zipfileset dir="${dist}" prefix="yangpp-${version}" includes="bin/*" excludes="bin/*.cmd" filemode="755"/>
      <zipfileset dir="${dist}" prefix="yangpp-${version}" excludes="bin/yangpp bin/yang-language-server"/>
    </zip>
    <!-- bin/yangpp compares the sources with this. -->
    <touch file="${target}/dist.stamp"/>
  </target>
</project>
