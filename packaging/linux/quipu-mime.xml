<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-qpe">
    <comment>Queueing Petri net</comment>
    <sub-class-of type="application/xml"/>
    <icon name="quipu"/>
    <glob pattern="*.qpe"/>
  </mime-type>
  <mime-type type="application/x-pnml">
    <comment>Petri net (PNML)</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.pnml"/>
  </mime-type>
  <mime-type type="application/x-pnpro">
    <comment>GreatSPN project</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.pnpro"/>
  </mime-type>
  <mime-type type="application/x-jmt">
    <comment>JMT model</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.jsimg"/>
    <glob pattern="*.jsimw"/>
    <glob pattern="*.jmva"/>
  </mime-type>
</mime-info>
