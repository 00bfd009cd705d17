openapi: 3.0.3
info:
  title: Fingerpost central
  version: "1"
  description: >-
    POST always needs the token. GET needs it unless the central listens on loopback and is addressed by
    number or as localhost. A request from another site's page is refused with 403. Links, nodes and
    destinations that appear as numbers count from 0 in the arrays of /v1/network. Positions are pairs of
    latitude and longitude in millionths of a degree. An error is an object with the key "error".
security: [{token: []}]
paths:
  /health:
    get:
      summary: Whether fresh tables are going out, and every feed can be taken in and stored
      responses:
        "200": {$ref: "#/components/responses/Health"}
        "503": {$ref: "#/components/responses/Health"}
  /metrics:
    get:
      summary: Metrics for Prometheus
      responses:
        "200": {description: The text exposition format, content: {text/plain: {}}}
  /v1/openapi.yaml:
    get:
      summary: This description
      security: []
      responses:
        "200": {description: OpenAPI, content: {application/yaml: {}}}
  /v1/reports:
    post:
      summary: Takes a batch of measurements, incidents and closures
      requestBody:
        description: One report, an array of them, or a table with the same fields
        content:
          application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Report"}}}
          text/csv: {}
      responses:
        "200": {$ref: "#/components/responses/Receipt"}
        "400": {$ref: "#/components/responses/Receipt"}
        "413": {description: The batch is larger than 16 MiB}
        "429": {description: Too many batches}
        "503": {description: "The incidents are in force, but could not be saved"}
  /v1/clock:
    post:
      summary: Confirms that the central's clock is right, after a jump that holds its tables back
      responses:
        "200":
          description: The time that it now goes by
          content:
            application/json:
              schema: {type: object, properties: {now: {type: string}}}
  /v1/network:
    get:
      summary: What stays the same while the central runs
      responses:
        "200":
          description: Parallel arrays
          content:
            application/json:
              schema:
                type: object
                properties:
                  zone: {type: string}
                  tiles: {type: string, nullable: true}
                  has_coordinates: {type: boolean}
                  nodes:
                    type: object
                    properties:
                      ids: {type: array, items: {type: string}}
                      positions: {$ref: "#/components/schemas/Numbers"}
                      subnetworks: {$ref: "#/components/schemas/Numbers"}
                  links:
                    type: object
                    properties:
                      ids: {type: array, items: {type: string}}
                      from: {$ref: "#/components/schemas/Numbers"}
                      to: {$ref: "#/components/schemas/Numbers"}
                      streets: {type: array, items: {type: string}}
                      main: {$ref: "#/components/schemas/Numbers"}
                      free_flow_seconds: {$ref: "#/components/schemas/Numbers"}
                      bends: {type: array, items: {$ref: "#/components/schemas/Numbers"}}
                  destinations:
                    description: By column. A retired one has an empty name and no node.
                    type: array
                    items: {type: object, properties: {name: {type: string}, node: {type: integer, nullable: true}}}
  /v1/status:
    get:
      summary: The latest cycles, incidents and changes, newest first
      responses:
        "200":
          description: The overview
          content:
            application/json:
              schema:
                type: object
                properties:
                  now: {type: string}
                  problem: {type: string, nullable: true}
                  simulated: {type: boolean}
                  cycle: {type: integer, nullable: true, description: The highest number among the tables that are out. A mend raises it.}
                  beacons: {type: object, properties: {fresh: {type: integer}, stale: {type: integer}, silent: {type: integer}}}
                  cycles:
                    type: array
                    items:
                      type: object
                      properties:
                        number: {type: integer}
                        start: {type: string}
                        seconds: {type: number}
                        forecast_seconds: {type: number}
                        compute_seconds: {type: number}
                        encode_seconds: {type: number}
                        threads: {type: integer}
                        workers: {type: integer, description: 0 if the central computed alone}
                        step_seconds: {type: object, additionalProperties: {type: number}}
                        bytes: {type: integer}
                  incidents: {type: array, items: {$ref: "#/components/schemas/Incident"}}
                  changes:
                    type: array
                    items:
                      type: object
                      properties:
                        time: {type: string}
                        feed: {type: string}
                        action: {type: string, enum: [entered, changed, lifted]}
                        incident: {$ref: "#/components/schemas/Incident"}
  /v1/beacons:
    get:
      summary: Every beacon of the roster
      responses:
        "200":
          description: The beacons
          content:
            application/json:
              schema:
                type: object
                properties:
                  beacons:
                    type: array
                    items:
                      type: object
                      properties:
                        id: {type: string}
                        state: {type: string, enum: [fresh, stale, silent]}
                        position: {$ref: "#/components/schemas/Numbers"}
                        junctions: {type: integer}
                        heard: {type: string, nullable: true}
                        status: {type: object, nullable: true, description: Its last status message}
  /v1/vehicles:
    get:
      summary: Simulated vehicles. A real central knows of none.
      responses:
        "200":
          description: Their positions
          content:
            application/json:
              schema: {type: object, properties: {positions: {$ref: "#/components/schemas/Numbers"}}}
  /v1/congestion:
    get:
      summary: The forecast of the cycle that is out, for the next hour
      responses:
        "503": {$ref: "#/components/responses/NoCycle"}
        "200":
          description: >-
            For each of the minutes, one character for each link: how many of the limits its travel time has
            reached, as a multiple of free flow, or x if it is closed
          content:
            application/json:
              schema:
                type: object
                properties:
                  cycle: {type: integer}
                  start: {type: string}
                  minutes: {$ref: "#/components/schemas/Numbers"}
                  limits: {type: array, items: {type: number}}
                  levels: {type: array, items: {type: string}}
  /v1/junction:
    get:
      summary: A junction's tables, as they are on the air
      parameters: [$ref: "#/components/parameters/node"]
      responses:
        "400": {$ref: "#/components/responses/BadQuery"}
        "503": {$ref: "#/components/responses/NoCycle"}
        "200":
          description: The junction
          content:
            application/json:
              schema:
                type: object
                properties:
                  node_id: {type: string}
                  cycle: {type: integer}
                  start: {type: string}
                  step_seconds: {type: integer}
                  frames: {type: integer}
                  bytes: {type: integer}
                  exits:
                    type: array
                    items: {type: object, properties: {link: {type: integer}, bearing: {type: integer}}}
                  approaches:
                    type: array
                    items:
                      type: object
                      properties:
                        link: {type: integer, nullable: true}
                        retired: {type: boolean, description: It only holds the number of one that an earlier map had.}
                        exits: {$ref: "#/components/schemas/Numbers"}
                        cells:
                          description: By row and destination. An exit, or -1 arrived, -2 no route, -3 unknown.
                          type: array
                          nullable: true
                          items: {$ref: "#/components/schemas/Numbers"}
  /v1/flow:
    get:
      summary: Where one row's advice for a destination leads
      parameters: [$ref: "#/components/parameters/destination", $ref: "#/components/parameters/row"]
      responses:
        "400": {$ref: "#/components/responses/BadQuery"}
        "503": {$ref: "#/components/responses/NoCycle"}
        "200":
          description: For each link, from how many approaches the advice leads over it
          content:
            application/json:
              schema: {type: object, properties: {cycle: {type: integer}, approaches: {$ref: "#/components/schemas/Numbers"}}}
  /v1/route:
    get:
      summary: The route that the tables give a car which reaches a junction at a row's time
      parameters:
        - $ref: "#/components/parameters/node"
        - {name: approach, in: query, schema: {type: integer, default: 0}}
        - $ref: "#/components/parameters/destination"
        - $ref: "#/components/parameters/row"
      responses:
        "400": {$ref: "#/components/responses/BadQuery"}
        "503": {$ref: "#/components/responses/NoCycle"}
        "200":
          description: The route, as far as it goes
          content:
            application/json:
              schema:
                type: object
                properties:
                  cycle: {type: integer}
                  outcome: {type: string, enum: [arrived, no_route, unknown, circles]}
                  links: {$ref: "#/components/schemas/Numbers"}
                  seconds: {type: integer}
                  metres: {type: integer}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    node: {name: node, in: query, required: true, description: The node's id, schema: {type: string}}
    destination: {name: destination, in: query, schema: {type: integer, default: 0}}
    row: {name: row, in: query, schema: {type: integer, default: 0}}
  responses:
    BadQuery: {description: A parameter is missing or names nothing that is in use}
    NoCycle: {description: The first cycle is not out yet}
    Health:
      description: 200 only while all is well
      content:
        application/json:
          schema:
            type: object
            properties:
              status: {type: string, enum: [ok, starting, failing]}
              problem: {type: string, nullable: true, description: All the problems on one line}
              problems: {type: array, items: {type: string}}
              cycle: {type: integer, nullable: true}
              start: {type: string, nullable: true}
              expiry: {type: string, nullable: true}
              cycle_seconds: {type: number}
              incidents: {type: integer}
    Receipt:
      description: 400 if no report was accepted
      content:
        application/json:
          schema:
            type: object
            properties:
              accepted: {type: integer}
              refused: {type: integer}
              refusals:
                type: array
                items: {type: object, properties: {report: {type: integer}, reason: {type: string}}}
              notes:
                description: On reports that were accepted, and may not do what their sender expects
                type: array
                items: {type: object, properties: {report: {type: integer}, reason: {type: string}}}
              unused_fields: {type: array, items: {type: string}}
  schemas:
    Numbers: {type: array, items: {type: integer}}
    Incident:
      type: object
      properties:
        id: {type: string}
        revision: {type: integer}
        source: {type: string, description: The feed of this revision; empty if it was not recorded}
        author: {type: string}
        links: {$ref: "#/components/schemas/Numbers"}
        lost_links:
          description: Ids of links in an earlier map that could not be found in this one
          type: array
          items: {type: string}
        delay_seconds: {type: number, nullable: true, description: Null for a closure}
        start: {type: string, description: Of its first period}
        end: {type: string, description: Of its last period}
        periods:
          type: array
          items: {type: object, properties: {start: {type: string}, end: {type: string}}}
    Report:
      type: object
      properties:
        type: {type: string, enum: [incident, closure, lift]}
        author: {type: string}
        id: {type: string}
        link_id: {type: string}
        from_node_id: {type: string}
        to_node_id: {type: string}
        lat: {type: number}
        lon: {type: number}
        heading: {type: number}
        travel_time: {type: number}
        speed_kmh: {type: number}
        delay_seconds: {type: number}
        start: {type: string}
        end: {type: string}
        duration_seconds: {type: number}
        issued: {type: string}
