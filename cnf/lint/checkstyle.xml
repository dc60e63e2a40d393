<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- What the formatter and Error Prone leave unchecked: size, names, imports and the rules of the architecture. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="JavadocPackage"/>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="JavadocPackage"/>
    <property name="files" value="src.test.java"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="printing"/>
    <property name="files" value="src.test.java|java.ddr.contact.(shell|launcher|test|example)"/>
  </module>
  <module name="TreeWalker">
    <module name="MethodLength">
      <property name="max" value="70"/>
      <property name="countEmpty" value="false"/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="UnusedLocalVariable"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="printing"/>
      <property name="format" value="System\.(out|err|exit)\b|printStackTrace"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Only the shell prints or exits: report through a Monitor or an exception."/>
    </module>
  </module>
</module>
