<!-- The busiest road loses one of its two lanes, and the other is slowed. -->
<additional>
  <rerouter id="works" edges="C2D2">
    <interval begin="200" end="1400"><closingLaneReroute id="C2D2_0" allow="authority"/></interval>
  </rerouter>
  <variableSpeedSign id="slow" lanes="C2D2_1"><step time="200" speed="4"/><step time="1400"/></variableSpeedSign>
  <edgeData id="flows" file="flows.xml"/>
</additional>
