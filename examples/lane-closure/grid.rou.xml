<!-- Four streams of cars cross the grid, each on a route of its own. -->
<routes>
  <vType id="bus" vClass="bus"/>
  <route id="east" edges="A2B2 B2C2 C2D2 D2E2"/>
  <route id="west" edges="E3D3 D3C3 C3B3 B3A3"/>
  <route id="north" edges="C0C1 C1C2 C2C3 C3C4"/>
  <route id="corner" edges="B0B1 B1B2 B2C2 C2D2 D2D3 D3D4"/>
  <flow id="east" route="east" end="1200" probability="0.22" departLane="best"/>
  <flow id="west" route="west" end="1200" probability="0.1" departLane="best"/>
  <flow id="north" route="north" end="1200" probability="0.1" departLane="best"/>
  <flow id="corner" route="corner" end="1200" probability="0.1" departLane="best"/>
  <flow id="bus" type="bus" route="east" end="1200" period="300"/>
</routes>
