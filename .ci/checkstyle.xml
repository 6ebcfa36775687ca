<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job; these rules are about what a formatter cannot see. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <!-- Checkstyle cannot parse a module declaration. -->
  <module name="BeforeExecutionExclusionFileFilter">
    <property name="fileNamePattern" value="module-info\.java$"/>
  </module>
  <module name="FileLength">
    <property name="max" value="330"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="FinalClass"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="TypeName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="MatchXpath">
      <!-- A lambda or a method of an anonymous class is read by itself, so it starts afresh. -->
      <property name="query"
                value="//QUESTION[ancestor::*[self::QUESTION or self::LAMBDA[not(parent::SWITCH_RULE)]
                       or self::OBJBLOCK][1][self::QUESTION]]"/>
      <message key="matchxpath.match" value="Write an if, not a ?: inside another."/>
    </module>
    <module name="MatchXpath">
      <property name="query" value="//FOR_EACH_CLAUSE/EXPR/QUESTION"/>
      <message key="matchxpath.match" value="Write an if, not a ?: in the header of a loop."/>
    </module>
  </module>
</module>
